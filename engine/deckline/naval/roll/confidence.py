"""The quantiles behind confidence intervals."""

from scipy.special import gammaincinv, stdtrit

from deckline.naval.answers import NoAnswerError


def student_quantile(share: float, degrees: float) -> float:
    _check(share, degrees)
    return float(stdtrit(degrees, share))


def gamma_quantile(share: float, shape: float) -> float:
    _check(share, shape)
    return float(gammaincinv(shape, share))


def _check(share: float, size: float) -> None:
    if not 0 < share < 1 or size <= 0:
        raise NoAnswerError("a quantile needs a share between 0 and 1, and a second value above zero")

"""The folder of a study's results. Nothing in it changes until every stage has run and every file is whole."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from deckline.analyse.study.fitting import amendment_file
from deckline.analyse.study.journal import FILE_NAME
from deckline.analyse.study.plan import Study
from deckline.files.problems import error

DATA, PAGE = "study.json", "study.html"


def files_of(study: Study) -> list[str]:
    amendments = [amendment_file(stage) for stage in study.stages if stage.fitting]
    curves = [stage.curves_file for stage in study.stages if stage.curves_file]
    return [*(f"{stage.name}.csv" for stage in study.stages), *curves, *amendments, DATA, PAGE]


@contextmanager
def filling(folder: Path, study: Study) -> Iterator[Path]:
    """Give a scratch folder whose files move into `folder` at the end."""
    if folder.exists() and not folder.is_dir():
        raise error(f"{folder} is not a folder", hint="Name a folder after -o.")
    for path in (folder / name for name in files_of(study)):
        if path.resolve() in study.inputs:
            raise error(f"{path} is an input, and the results would replace it", hint="Name another folder after -o.")
        if path.exists() and not (folder / FILE_NAME).exists():
            raise error(f"{path} exists already, and no study wrote it", hint="Name another folder after -o.")
    # Its name is always the same, so that the rules in it are found in the cache.
    scratch = folder.resolve() / ".unfinished"
    shutil.rmtree(scratch, ignore_errors=True)
    scratch.mkdir(parents=True)
    try:
        yield scratch
        for path in sorted(filter(Path.is_file, scratch.rglob("*"))):
            (target := folder / path.relative_to(scratch)).parent.mkdir(parents=True, exist_ok=True)
            path.replace(target)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)

"""A long list in a few lines: the summary of a check, and results that name items."""

import pytest

RULES = """
vocabulary: none
inputs:
  posts:
    title: Posts
    item: post
    named_by: name
    fields:
      name: {title: Name, type: text}
      height: {title: Height, unit: m}
rules:
  tallest: {formula: "least_label(together(labelled(post.name, -post.height / 1 m)))"}
  too_tall: {formula: "label_list(together(labelled(post.name, -post.height / 1 m) where post.height > 3 m))"}
checks:
  low: {title: The post is low, for_each: posts, require: post.height <= 3 m}
results: [tallest, too_tall]
"""


def posts(*heights):
    return [{"name": f"post {n}", "height [m]": height} for n, height in enumerate(heights, 1)]


@pytest.fixture
def summary(cli, write, write_rules):
    def summary(*heights):
        ship = write("ship.yaml", f"posts: {posts(*heights)}".replace("None", "null"))
        return " ".join(cli("run", write_rules(RULES), ship).stdout.split())

    return summary


def test_many_items_that_pass_give_the_nearest(summary):
    said = summary(1, 2.5, 2, 1, 1)
    assert "All 5 pass; the nearest is post 2 [2]: 2.5 m; needs at most 3 m" in said
    assert said.count("The post is low") == 1


def test_the_worst_that_fail_are_named_and_the_rest_counted(summary):
    said = summary(4, 1, 9, 5, 6, 3.5, None)
    assert "fail The post is low Fails for 5 of 7: post 3 [3]: 9 m" in said
    assert "and 2 more Undetermined for 1 of 7: post 7" in said
    assert "post 6" not in said


def test_a_few_items_are_shown_one_by_one(summary):
    assert summary(1, 2, 4).count("The post is low") == 3


@pytest.mark.parametrize(
    ("heights", "tallest", "too_tall"),
    [
        ((1, 2, 2), "post 2", None),
        ((4, 1, 5), "post 3", "post 3; post 1"),
        ((4, 5, 6, 7, 8), "post 5", "post 5; post 4; post 3; and 2 more"),
        ((), None, None),
    ],
)
def test_a_result_names_items(load_rules, heights, tallest, too_tall):
    found = load_rules(RULES).evaluate({"posts": posts(*heights)})
    assert (found["tallest"].value, found["too_tall"].value) == (tallest, too_tall)

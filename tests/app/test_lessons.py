import pytest

from buoygraph import InputError
from buoygraph_explorer.app.workspace import Workspace
from buoygraph_explorer.lessons import built_in, read_lesson


def test_every_page_of_every_lesson_finds_its_step():
    workspace = Workspace({})
    assert len(built_in()) == 4
    for page in (page for lesson in built_in() for page in lesson.pages):
        workspace.open(page.document)
        workspace.go(page.stage, page.atom, page.step)
        assert workspace.answer()["jump"]["place"][0] == page.stage


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("title = ", "not TOML"),
        ('title = "T"', "format = 1"),
        ('format = 1\ntitle = "T"', "at least one"),
        ('format = 1\ntitle = "T"\n[[page]]\ntext = "x"', "page 1: it needs a sample or a graph"),
        ('format = 1\ntitle = "T"\n[[page]]\ntext = "x"\nsample = "no"', "no sample 'no'"),
        ('format = 1\ntitle = "T"\n[[page]]\ntext = "x"\ngraph = "Dhc"\nstge = "buoy"', "stge"),
        ('format = 1\ntitle = "T"\n[[page]]\ntext = "x"\ngraph = "Dhc"\natom = "1"', "wrong type"),
    ],
)
def test_a_bad_lesson_is_refused_with_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read_lesson(text.encode(), "mine.toml")

"""The same graph, however its file was saved."""

import bz2
import gzip
import lzma

import pytest

from buoygraph import InputError
from buoygraph.formats import read

TEXTS = ["Source,Target\né,b\nb,c\n", "graph {\né -- b\nb -- c\n}\n", "é: b\nb: é c\nc: b\n"]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(encoding, end, shape):
    for text in TEXTS:
        reading = read(text.replace("\n", end).encode(encoding))
        assert shape(reading.graphs[0]) == "b-c b-é"
        assert ("guessed" in reading.summary()) == (encoding == "cp1252")


def test_xml_declares_its_encoding():
    text = '<?xml version="1.0" encoding="koi8-r"?><graphml><graph><node id="ж"/></graph></graphml>'
    assert read(text.encode("koi8-r")).graphs[0].names == ("ж",)


@pytest.mark.parametrize("module", [gzip, bz2, lzma])
def test_compressed_files(module, shape):
    packed = module.compress(b"a b\nb c\n")
    assert shape(read(packed).graphs[0]) == "a-b b-c"
    with pytest.raises(InputError, match="cut short"):
        read(packed[:-9])


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\x03\x02\x03\x00\x03\x00", "binary"),
        (b"%PDF-1.7\n1 0 obj", "PDF"),
        (b"\xff\xfea", "UTF-16"),
    ],
)
def test_what_is_not_text(data, cause):
    with pytest.raises(InputError, match=cause):
        read(data)


@pytest.mark.parametrize(
    ("sheets", "expected"),
    [
        (
            {"One": [["My graph"], [], [None, "From", "To"], [None, "01", 1], [None, 1.0, 2]]},
            "01-1 1-2",
        ),
        ({"Nodes": [["Id", "Label", "Size"]] * 5, "Other": [["Source", "Target"], [1, 2]]}, "1-2"),
        ({"One": [[None, "a", "b", "c"], ["a", None, 1], ["b", 1], ["c"]]}, "a-b c"),
        ({"One": [["a,b"], ["b,c"]]}, "a-b b-c"),
    ],
)
def test_workbooks(sheets, expected, workbook, shape):
    reading = read(workbook(**sheets))
    assert shape(reading.graphs[0]) == expected
    assert ("other sheet" in reading.summary()) == (len(sheets) > 1)


@pytest.mark.parametrize(
    ("rows", "cause"),
    [([], "empty"), ([[1, "=1+1"]], "cell B1 has a formula"), ([[1, "#N/A"]], "line 1: .* #N/A")],
)
def test_bad_workbooks(rows, cause, workbook):
    with pytest.raises(InputError, match=cause):
        read(workbook(One=rows))

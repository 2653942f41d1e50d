import io
import zipfile

import pytest

from grader.files.writing.output import (
    OutputError,
    file_names,
    safe_name,
    write_file,
    write_files,
    zip_bytes,
)


@pytest.mark.parametrize(
    ("label", "name"),
    [
        ("N'Diaye Maëlle", "N-Diaye-Maëlle"),
        ("Mae\u0308lle", "Maëlle"),
        ("../../etc/passwd", "etc-passwd"),
        ('a\\b:c*d?"e<f>|\x00g', "a-b-c-d-e-f-g"),
        ("-rf .hidden.", "rf-hidden"),
        ("Con", "Con_"),
        ("???", "_"),
        ("张伟", "张伟"),
        ("é" * 300, "é" * 50),
    ],
)
def test_names_are_safe_on_any_system(label, name):
    assert safe_name(label) == name


def test_names_never_collide_whatever_the_case():
    names = file_names(["Roux Théo", "ROUX Théo", "Roux/Théo", "Roux Théo 2"], ".pdf")
    assert names == ["Roux-Théo.pdf", "ROUX-Théo_2.pdf", "Roux-Théo_3.pdf", "Roux-Théo-2.pdf"]


def test_folders_are_made_and_old_files_replaced(tmp_path):
    (tmp_path / "a").write_bytes(b"old")
    written = write_files(tmp_path, [("a", b"new"), ("deep/b", b"b")])
    assert [path.read_bytes() for path in written] == [b"new", b"b"]
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["a", "b", "deep"]


def test_an_interruption_replaces_nothing(tmp_path):
    def files():
        yield "a", b"new"
        raise KeyboardInterrupt

    (tmp_path / "a").write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt):
        write_files(tmp_path, files())
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("a", b"old")]


def test_an_input_is_never_overwritten_even_under_another_name(tmp_path):
    source = tmp_path / "answers.csv"
    source.write_bytes(b"work")
    (tmp_path / "link").symlink_to(tmp_path)
    with pytest.raises(OutputError, match="input files"):
        write_files(tmp_path / "link", [("first", b""), ("answers.csv", b"")], inputs=[source])
    assert source.read_bytes() == b"work"
    assert not (tmp_path / "first").exists()


@pytest.mark.parametrize(
    ("target", "cause"), [("file/a", "not a folder"), ("dir", "ordinary file")]
)
def test_an_impossible_place_is_named(tmp_path, target, cause):
    (tmp_path / "file").touch()
    (tmp_path / "dir").mkdir()
    with pytest.raises(OutputError, match=cause):
        write_file(tmp_path / target, b"")


def test_zip_keeps_names_and_bytes():
    archive = zipfile.ZipFile(io.BytesIO(zip_bytes([("copies/Céré.pdf", b"x")])))
    assert archive.read("copies/Céré.pdf") == b"x"

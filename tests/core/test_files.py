import errno
import os
import shutil
from types import SimpleNamespace

import pytest

from parasitic import TooLarge
from parasitic.document.output import Output
from parasitic.writers.files import whole_file, write_failure


@pytest.mark.parametrize("mishap", [OSError(errno.ENOSPC, "full"), KeyboardInterrupt()])
def test_a_mishap_leaves_what_was_there(tmp_path, mishap):
    path = tmp_path / "kept.txt"
    path.write_text("before")

    def write_half():
        with whole_file(path) as file:
            file.write(b"half")
            raise mishap

    with pytest.raises(type(mishap)):
        write_half()
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("kept.txt", "before")]


@pytest.mark.skipif(os.name == "nt", reason="Windows has no modes, and links take a privilege")
def test_replacing_keeps_the_mode_and_the_link(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.touch(0o600)
    link.symlink_to(real)
    with whole_file(link) as file:
        file.write("λ\n".encode())
    assert link.is_symlink()
    assert real.read_bytes() == b"\xce\xbb\n"
    assert real.stat().st_mode & 0o777 == 0o600


def test_what_would_not_fit_is_refused_up_front(tmp_path):
    with pytest.raises(TooLarge, match="free on that disk"), whole_file(tmp_path / "x", 10**20):
        pass
    assert list(tmp_path.iterdir()) == []


def test_text_is_whole_or_not_at_all():
    assert Output(["12", "34", "\n"]).text_within(4) == "1234"
    assert Output(["12", "345"]).text_within(4) is None


@pytest.mark.skipif(os.name == "nt", reason="Windows has no modes")
def test_a_private_files_draft_is_private_and_on_disk_before_it_takes_over(tmp_path, monkeypatch):
    path = tmp_path / "private"
    synced = []
    path.touch(0o600)
    monkeypatch.setattr(
        os, "fsync", lambda fd: synced.append((os.fstat(fd).st_size, path.read_bytes()))
    )
    with whole_file(path) as file:
        file.write(b"secret")
        assert {p.stat().st_mode & 0o777 for p in tmp_path.iterdir()} == {0o600}
    assert synced == [(6, b"")]


def test_a_disk_that_reports_no_size_is_not_full(tmp_path, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(total=0, free=0))
    with whole_file(tmp_path / "x", 6) as file:
        file.write(b"102564")
    assert (tmp_path / "x").read_text() == "102564"


@pytest.mark.parametrize("refusal", [errno.EPERM, errno.ENOTSUP])
def test_a_drive_that_refuses_chmod_still_lets_a_file_be_replaced(tmp_path, monkeypatch, refusal):
    path = tmp_path / "private"
    path.touch(0o600)
    monkeypatch.setattr(os, "chmod", refusing(refusal))
    with whole_file(path) as file:
        file.write(b"102564")
    assert path.read_text() == "102564"
    assert os.name == "nt" or path.stat().st_mode & 0o777 == 0o600


def refusing(number):
    def refuse(*_, **__):
        raise OSError(number, os.strerror(number))

    return refuse


@pytest.mark.parametrize("refusal", [errno.EINVAL, errno.ENOTSUP, errno.EBADF])
def test_a_drive_that_has_no_fsync_still_takes_a_file(tmp_path, monkeypatch, refusal):
    monkeypatch.setattr(os, "fsync", refusing(refusal))
    with whole_file(tmp_path / "x") as file:
        file.write(b"102564")
    assert (tmp_path / "x").read_text() == "102564"


@pytest.mark.parametrize(
    ("call", "fault", "cause", "words"),
    [
        ("fsync", errno.EIO, os.strerror(errno.EIO), os.strerror(errno.EIO)),
        ("fsync", errno.EBADF, "did not confirm", "the old one is kept. Choose another name"),
        ("replace", errno.EBUSY, os.strerror(errno.EBUSY), "Choose another name"),
    ],
)
def test_a_fault_at_the_last_step_keeps_the_old_file(
    tmp_path, monkeypatch, call, fault, cause, words
):
    path = tmp_path / "x"
    path.write_text("before")
    monkeypatch.setattr(os, call, refusing(fault))
    with pytest.raises(OSError, match=cause) as caught, whole_file(path) as file:
        file.write(b"102564")
    assert words in write_failure(path, caught.value)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["before"]

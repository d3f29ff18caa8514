import errno
import os

import pytest

from parasitic import TooLarge
from parasitic.formats.output import Output, whole_file


@pytest.mark.parametrize("mishap", [OSError(errno.ENOSPC, "full"), KeyboardInterrupt()])
def test_a_mishap_leaves_what_was_there(tmp_path, mishap):
    path = tmp_path / "kept.txt"
    path.write_text("before")

    def write_half():
        with whole_file(path) as file:
            file.write("half")
            raise mishap

    with pytest.raises(type(mishap)):
        write_half()
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("kept.txt", "before")]


@pytest.mark.skipif(os.name != "posix", reason="modes and links")
def test_replacing_keeps_the_mode_and_the_link(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.touch(0o600)
    link.symlink_to(real)
    with whole_file(link) as file:
        file.write("λ\n")
    assert (link.is_symlink(), real.read_bytes()) == (True, b"\xce\xbb\n")
    assert real.stat().st_mode & 0o777 == 0o600


def test_what_would_not_fit_is_refused_up_front(tmp_path):
    with pytest.raises(TooLarge, match="free on that disk"), whole_file(tmp_path / "x", 10**20):
        pass
    assert list(tmp_path.iterdir()) == []


def test_text_is_whole_or_not_at_all():
    assert Output(["12", "34", "\n"]).text_within(4) == "1234"
    assert Output(["12", "345"]).text_within(4) is None

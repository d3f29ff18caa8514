"""Keeping a cursor in view. It is all in integers, since Textual's offsets fail past 2^53."""


def follow(cursor: int, before: range | None, count: int, whole: range) -> range:
    """The `count` values of `whole` to show, given those that were shown `before`.

    After a step the view scrolls as little as it can. After a jump the cursor is in the middle.

    >>> follow(10, range(5, 10), 5, range(100)), follow(50, range(5, 10), 5, range(100))
    (range(6, 11), range(48, 53))
    """
    count = min(max(1, count), whole.stop - whole.start)
    if before and before.start - count <= cursor < before.stop + count:
        start = min(max(before.start, cursor - count + 1), cursor)
    else:
        start = cursor - count // 2
    start = max(whole.start, min(start, whole.stop - count))
    return range(start, start + count)

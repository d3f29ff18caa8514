"""Seeded random requests of every subcommand, from all over the limits in docs/input.md."""

import random


class Requests:
    """Sizes are spread evenly over their powers of ten, so every order of magnitude is met."""

    def __init__(self, seed):
        self._random = random.Random(seed)

    def take(self, count):
        """Lists of arguments, with the subcommands in turn."""
        makers = [self.find, self.digits, self.explain, self.sequence]
        makers += [self.check, self.table, self.schema]
        return [makers[index % len(makers)]().split() for index in range(count)]

    def find(self):
        words = f"find {self._question()} {self._format('json', 'csv', 'latex')}"
        if self._chance(0.3):
            words += " --all"
        return words

    def digits(self):
        words = f"digits {self._question()} --of {self._one_of('P', 'Q')}"
        if self._chance(0.6):
            words += " --decimal"
        if self._chance(0.6):
            words += f" --start {self._one_of('', '-')}{self._size(1, 10**8)}"
        if self._chance(0.7):
            words += f" --count {self._size(1, 10**7)}"
        return words

    def explain(self):
        return f"explain {self._question()} {self._format('markdown', 'latex')}"

    def sequence(self):
        base = self._base()
        question, first = self._one_of(
            (f"{self._ratio(10)} --base n", base),
            (f"n --base {base}", self._size(1, base)),
            (f"{self._ratio(base)} --base {base} --length n", self._count()),
            (f"{self._ratio(base)} --base {base} --shift n", 1),
            (f"{self._ratio(base)} --base {base}", self._size(1, 10**7)),
        )
        term = self._one_of("p_decimal", "q", "length", "digit")
        return (
            f"sequence {question} --for {first}..{first + self._size(1, 10**6)} --term {term} "
            + self._format("bfile", "csv", "json", "png -o /dev/null")
        )

    def check(self):
        base = self._base()
        fraction = f"1/{self._size(3, 10**6)}"
        written = "".join(self._random.choices("123456789", k=self._size(1, 10**5)))
        number = self._one_of(fraction, f"{written} --decimal")
        return (
            f"check {number} --base {base} --shift {self._size(1, 10)} "
            f"--move {self._one_of('right', 'left')} {self._format('json', 'csv')}"
        )

    def table(self):
        formats = self._format("csv", "json", "markdown", "latex", "svg -o /dev/null")
        return f"table {self._cells()} {formats}"

    def schema(self):
        return f"schema {self._cells()} {self._format('json', 'markdown', 'latex')}"

    def _question(self):
        base = self._base()
        words = f"{self._ratio(base)} --base {base}"
        if self._chance(0.3):
            words += " --move left"
        if self._chance(0.3):
            words += f" --zeros {self._one_of('result', 'any')}"
        if self._chance(0.3):
            words += f" --shift {self._size(1, 36 // len(str(base)))}"
        elif self._chance(0.3):
            words += f" --digit {self._size(1, base - 1)}"
        if self._chance(0.3):
            length = self._count()
            words += f" --length {self._one_of(length, f'..{length}', f'{length}..')}"
        elif self._chance(0.4):
            words += f" --periods {self._count()}"
        return words

    def _ratio(self, base):
        whole = self._size(1, base)
        return self._one_of(
            whole,
            whole,
            f"{whole}/{self._size(1, base)}",
            "any",
            f"{whole}..{whole + self._size(1, 10**5)}",
        )

    def _cells(self):
        base = max(3, self._base())
        first = self._size(2, base - 1)
        last = min(base - 1, first + self._size(1, 10**4))
        lowest = max(1, base - self._size(1, 10**4))
        return f"--base {base} --multipliers {first}..{last} --digits {lowest}.."

    def _base(self):
        return self._one_of(10, self._size(2, 100), self._size(2, 10**18), self._size(2, 10**18))

    def _count(self):
        return self._size(1, self._one_of(100, 10**8, 10**40, 10**999))

    def _format(self, *others):
        return f"--format {self._one_of('text', 'text', *others)}"

    def _size(self, least, most):
        bits = self._random.randint(least.bit_length(), most.bit_length())
        return self._random.randint(max(least, 2 ** (bits - 1)), min(most, 2**bits - 1))

    def _one_of(self, *choices):
        return self._random.choice(choices)

    def _chance(self, share):
        return self._random.random() < share

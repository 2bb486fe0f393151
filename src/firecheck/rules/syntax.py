"""Parses a pack's expressions into trees. Nothing is ever handed to `eval`."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from firecheck.models.problems import Invalid

MAX_TOKENS = 400
MAX_NESTING = 20
KEYWORDS = frozenset({"and", "or", "not", "in", "if", "else", "for", "where", "true", "false"})
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")

_UNIT_NAME = r"[A-Za-z]+(?:[2²³3]|2O|\^0\.5|\^[23])?"
_UNIT = rf"(?!(?:and|or|not|if|else|for|where)\b|in\s*\[)(?:%|°[CF]|{_UNIT_NAME}(?:/{_UNIT_NAME})*(?!\w))"
_TOKEN = re.compile(
    rf"""\s*(?:
      (?P<quantity>(?:\d+\ )?\d+/\d+\ ?in\b(?!\s*\[)|DN\d+\b|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?(?:\ ?{_UNIT})?)
    | (?P<text>'[^']*'|"[^"]*")
    | (?P<word>[A-Za-z_]\w*)
    | (?P<symbol><=|>=|==|!=|[-+*/<>(),.\[\]])
    )""",
    re.VERBOSE | re.ASCII,
)


class Syntax(NamedTuple):
    """`op` is an operator, or one of quantity, text, flag, name, dot, call and over."""

    op: str
    text: str
    """As written."""
    args: tuple["Syntax", ...] = ()
    name: str = ""


@lru_cache(maxsize=4096)
def parse(source: str) -> Syntax:
    parser = _Parser(source)
    tree = parser.expression()
    parser.expect("")
    return tree


class _Token(NamedTuple):
    kind: str
    """The name of a group in `_TOKEN`, or `end`."""
    text: str
    start: int
    end: int


def _tokens_of(source: str) -> list[_Token]:
    tokens = []
    position = 0
    while position < len(source):
        match = _TOKEN.match(source, position)
        if match is None or match.lastgroup is None:
            raise Invalid("bad-expression", found=source[position:].strip()[:20], expression=source)
        kind = match.lastgroup
        tokens.append(_Token(kind, match[kind], match.start(kind), match.end()))
        position = match.end()
        if len(tokens) > MAX_TOKENS:
            raise Invalid("expression-too-large")
    tokens.append(_Token("end", "", position, position))
    return tokens


class _Parser:
    """Recursive descent, one method for each level of precedence."""

    def __init__(self, source: str) -> None:
        self.source = " ".join(source.split())
        self.tokens = _tokens_of(self.source)
        self.words = [token.text for token in self.tokens] + [""]  # one more, to peek past the end
        self.next = 0
        self.nesting = 0

    def peek(self, ahead: int = 0) -> str:
        return self.words[self.next + ahead]

    def take(self, *wanted: str) -> str | None:
        word = self.words[self.next]
        if word not in wanted:
            return None
        self.next += 1
        return word

    def expect(self, wanted: str) -> None:
        if self.take(wanted) is None:
            raise self.unexpected()

    def unexpected(self) -> Invalid:
        if not self.peek():
            return Invalid("expression-ends", expression=self.source)
        return Invalid("bad-expression", found=self.peek(), expression=self.source)

    def node(self, op: str, first: int, *args: Syntax, name: str = "") -> Syntax:
        """Its text runs from token `first` to the last one taken."""
        start = self.tokens[first].start
        end = self.tokens[self.next - 1].end
        return Syntax(op, self.source[start:end], args, name)

    def nested(self, inner: Callable[[], Syntax]) -> Syntax:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise Invalid("expression-too-large")
        tree = inner()
        self.nesting -= 1
        return tree

    def chain(self, operators: tuple[str, ...], operand: Callable[[], Syntax]) -> Syntax:
        first = self.next
        tree = operand()
        while op := self.take(*operators):
            tree = self.node(op, first, tree, operand())
        return tree

    def expression(self) -> Syntax:
        if self.peek() and self.peek(1) in (",", ")", "]", "", "for"):  # most operands are one word
            return self.atom()
        first = self.next
        value = self.disjunction()
        if not self.take("if"):
            return value
        condition = self.disjunction()
        self.expect("else")
        return self.node("if", first, condition, value, self.nested(self.expression))

    def disjunction(self) -> Syntax:
        return self.chain(("or",), lambda: self.chain(("and",), self.negation))

    def negation(self) -> Syntax:
        first = self.next
        if self.take("not"):
            return self.node("not", first, self.nested(self.negation))
        return self.comparison()

    def comparison(self) -> Syntax:
        first = self.next
        left = self.sum()
        if op := self.take(*COMPARISONS):
            return self.node(op, first, left, self.sum())
        negated = self.peek(1) == "in" and self.take("not")
        if not self.take("in"):
            return left
        self.expect("[")
        choices = self.arguments("]", self.nested(self.expression))
        tree = self.node("in", first, left, *choices)
        return self.node("not", first, tree) if negated else tree

    def sum(self) -> Syntax:
        return self.chain(("+", "-"), lambda: self.chain(("*", "/"), self.signed))

    def signed(self) -> Syntax:
        first = self.next
        if self.take("-"):
            return self.node("negate", first, self.nested(self.signed))
        return self.atom()

    def atom(self) -> Syntax:
        first = self.next
        token = self.tokens[first]
        if self.take("("):
            inner = self.nested(self.expression)
            self.expect(")")
            return inner
        if token.kind == "quantity":
            self.next += 1
            return self.node("quantity", first, name=token.text)
        if token.kind == "text":
            self.next += 1
            return self.node("text", first, name=token.text[1:-1])  # without its quotes
        if self.take("true", "false"):
            return self.node("flag", first, name=token.text)
        name = self.word()
        if self.take("."):
            return self.node("dot", first, self.nested(self.atom), name=name)
        if self.take("("):
            return self.call(first, name)
        return self.node("name", first, name=name)

    def word(self) -> str:
        token = self.tokens[self.next]
        if token.kind != "word" or token.text in KEYWORDS:
            raise self.unexpected()
        self.next += 1
        return token.text

    def call(self, first: int, name: str) -> Syntax:
        """A function, or an aggregate: `count(LIST where C)` and `sum(X for LIST where C)`."""
        value = self.nested(self.expression)
        if name != "count" and self.peek() != "for":
            arguments = self.arguments(")", value)
            return self.node("call", first, *arguments, name=name)
        if name == "count":
            members = value
            value = Syntax("quantity", "1", name="1")
        else:
            self.expect("for")
            members = self.nested(self.atom)
        condition = self.nested(self.expression) if self.take("where") else Syntax("flag", "true", name="true")
        self.expect(")")
        return self.node("over", first, members, value, condition, name=name)

    def arguments(self, closing: str, head: Syntax) -> list[Syntax]:
        arguments = [head]
        while self.take(","):
            arguments.append(self.nested(self.expression))
        self.expect(closing)
        return arguments

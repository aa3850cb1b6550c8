"""From a file's bytes to its text, however an editor or a spreadsheet saved it."""

import codecs
import re
from pathlib import Path

from drivewright.errors import DesignError

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY = re.compile("[\udc80-\udcff]")
_OTHER_SCRIPT = re.compile(rb"[\x80-\xff]{4}")  # Western words never have so many accents in a row
_NOT_TEXT = "this is not a text file, or it is damaged; save it as plain text in UTF-8"


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, unless it is unreadable or longer than `limit`."""
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise DesignError(f"cannot be read: {error.strerror}") from error
    if len(content) > limit:
        raise DesignError(f"the file is larger than the limit of {limit // 1000} kB")
    return content


def decode(content: bytes) -> str:
    r"""Text with `\n` line ends. What is neither UTF-8, 16 nor 32 is taken as Western Windows text.

    >>> decode("velocità\r\n".encode("cp1252")), decode("velocità\r".encode("utf-16"))
    ('velocità\n', 'velocità\n')
    """
    encoding = _wide_encoding(content)
    try:
        text = content.decode(encoding) if encoding else _narrow_text(content)
    except UnicodeDecodeError as error:
        raise DesignError(_NOT_TEXT) from error
    text = text.replace("\ufeff", "").rstrip("\x1a\0")  # DOS tools end a file with Ctrl-Z
    if "\0" in text:
        raise DesignError(_NOT_TEXT)
    return re.sub(r"\r{1,2}\n|\r", "\n", text)


def stem_of(path: Path) -> str:
    """A file's stem as text. An archive from Windows can leave a name's bytes in its code page."""
    return _western(path.stem, "replace")


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows in the zero byte of each Latin letter.
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if content[offset::2].count(0) > len(content) / 4:
            return encoding
    return None


def _narrow_text(content: bytes) -> str:
    """UTF-8, with any bytes that are not UTF-8 read as Windows-1252: two editors may have saved one file."""
    text = content.decode("utf-8", errors="surrogateescape")
    if not _STRAY.search(text):
        return text
    for number, line in enumerate(content.splitlines(), 1):
        uncommented = line.partition(b"#")[0]
        strays = _STRAY.findall(uncommented.decode(errors="surrogateescape"))
        if len(strays) > 1 and _OTHER_SCRIPT.search(uncommented):
            raise DesignError(f"line {number}: cannot tell this text's code page; save the file as UTF-8")
    return _western(text, "strict")


def _western(text: str, errors: str) -> str:
    return _STRAY.sub(lambda stray: stray[0].encode(errors="surrogateescape").decode("cp1252", errors), text)

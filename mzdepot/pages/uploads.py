"""A user's file, which travels inside the page so that any replica can serve its next one."""

import base64
import binascii
import zlib
from dataclasses import dataclass
from functools import cached_property

from annotate.inputs.files import FileBytes
from mzdepot.service.file_names import of_upload
from mzdepot.service.limits import MAX_BODY_BYTES
from warehouse.errors import InputError

MAX_KEPT_BYTES = 3 * 2**20
"""Compressed. A larger file has to be chosen anew for each request."""


@dataclass(frozen=True)
class Upload(FileBytes):
    is_pasted: bool = False

    @classmethod
    def from_file(cls, name: str, content: bytes) -> "Upload":
        return cls(of_upload(name), content)

    @classmethod
    def from_kept(cls, kept: str) -> "Upload":
        packed, _, name = kept.partition(":")
        unpacker = zlib.decompressobj()
        try:
            content = unpacker.decompress(base64.b64decode(packed.encode()), MAX_BODY_BYTES)
        except (binascii.Error, zlib.error):
            content = b""
        if not unpacker.eof:
            raise InputError("The copy of the file in this page is damaged. Choose the file again.")
        return cls.from_file(name, content)

    @cached_property
    def kept(self) -> str | None:
        """The file as the value of a form's control, unless it is too large for that."""
        packed = zlib.compress(self.content, level=3)
        if len(packed) > MAX_KEPT_BYTES:
            return None
        return f"{base64.b64encode(packed).decode()}:{self.name}"

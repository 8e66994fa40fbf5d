"""A form as the user sent it: its texts, their values, and what is wrong with them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any

from fastapi import Depends, Request

from annotate.declaration import given
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.uploads import Upload
from mzdepot.service.limits import MAX_BODY_BYTES
from warehouse.errors import InputError, UsageError

_FLAG = re.compile(r"(?<![\w\"-])--[a-z]+(?:-[a-z0-9]+)*")


@dataclass
class Submission:
    texts: dict[str, list[str]] = field(default_factory=dict)
    files: dict[str, Upload] = field(default_factory=dict)

    def text(self, name: str) -> str:
        return self.texts.get(name, [""])[0]


async def _read_submission(request: Request) -> Submission:
    submission = Submission()
    async with request.form(max_part_size=MAX_BODY_BYTES) as body:
        for name, value in [*body.multi_items(), *request.query_params.multi_items()]:
            if isinstance(value, str):
                submission.texts.setdefault(name, []).append(value)
            elif value.filename:
                submission.files[name] = Upload.from_file(value.filename, await value.read())
    return submission


Submitted = Annotated[Submission, Depends(_read_submission)]


class Form:
    def __init__(self, sections: Sequence[Section], submission: Submission) -> None:
        self.sections, self.submission = sections, submission
        self.fields = {each.name: each for section in sections for each in section.fields}
        self.texts = {
            name: submission.texts.get(name, [each.default]) for name, each in self.fields.items()
        }
        self.values: dict[str, Any] = {}
        self.contents: dict[str, Any] = {}
        """What the uploads hold, by field."""
        self.errors: dict[str | None, str] = {}
        """By field. None stands for the form as a whole."""

    def read(self) -> None:
        for name, each in self.fields.items():
            try:
                is_file = each.kind in ("data", "file")
                self.values[name] = self._upload(each) if is_file else each.read(self.texts[name])
            except InputError as error:
                self.errors[name] = str(error)

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    def options(self, group: type) -> Any:
        """Those options of a group that the fields set."""
        values = {}
        for name, each in self.fields.items():
            if each.options and (value := self[name]) is not None:
                option, *other_units = each.options
                key = f"{name}_{self[f'{name}_unit']}" if other_units else option.name
                values[key] = not option.default if option.is_switch else value
        return given(values, group)

    def refuse(self, error: InputError | UsageError) -> None:
        meant = (
            name
            for name, each in self.fields.items()
            if error.option in (name, *(option.name for option in each.options))
        )
        self.errors[next(meant, None)] = self.reworded(str(error))

    def reworded(self, message: str) -> str:
        """Messages name the command's flags, for which the page has fields."""
        labels = {
            flag: f"“{each.label}”"
            for each in self.fields.values()
            for option in each.options
            for flag in option.all_flags
        }
        return _FLAG.sub(lambda flag: labels.get(flag[0], flag[0]), message)

    def needs_attention(self, section: Section) -> bool:
        """A folded section must hide neither an error nor a setting that shapes the result."""
        return any(
            each.name in self.errors
            or any(f"“{each.label}”" in message for message in self.errors.values())
            or isinstance(self.values.get(each.name), Upload)
            or "".join(self.texts[each.name]) not in ("", each.default)
            for each in section.fields
        )

    def _upload(self, each: Field) -> Upload | None:
        """The newest input counts: a chosen file, else pasted text, else the file before."""
        if chosen := self.submission.files.get(f"{each.name}_file"):
            self.texts[each.name] = [""]
            return chosen
        if (pasted := self.texts[each.name][0]).strip():
            return Upload("Pasted text", pasted.encode(errors="replace"), is_pasted=True)
        if kept := self.submission.text(f"{each.name}_kept"):
            return Upload.from_kept(kept)
        if each.is_required:
            raise InputError("Paste your data, or choose a file.")
        return None

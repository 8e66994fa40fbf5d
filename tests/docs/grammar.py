"""The commands and flags that the program really has."""

import typer

from mzdepot.cli import program

PROGRAM = typer.main.get_command(program())


def _commands_of(group, prefix=()):
    for name, command in group.commands.items():
        yield (*prefix, name), command
        if hasattr(command, "commands"):
            yield from _commands_of(command, (*prefix, name))


COMMANDS = dict(_commands_of(PROGRAM))


def split_command(words):
    """The command that the words start with, else None, and the words after it."""
    for length in (2, 1):
        if command := COMMANDS.get(tuple(words[:length])):
            return command, words[length:]
    return None, words


def flags_of(*commands):
    parameters = (parameter for command in commands for parameter in command.params)
    return {"--help"} | {flag for each in parameters for flag in each.opts + each.secondary_opts}

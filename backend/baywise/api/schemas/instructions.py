from typing import Annotated, Any, Literal

from pydantic import ConfigDict, Field

from baywise.api.schemas.common import Answer, Revised
from baywise.model import Instruction, Value
from baywise.model.instruction import MAX_INSTRUCTIONS
from baywise.rules.instruction_room import InstructionRoom

KeptFor = Literal["vessel", "voyage"]
Instructions = Annotated[tuple[Instruction, ...], Field(max_length=MAX_INSTRUCTIONS)]
_EXAMPLE: dict[str, Any] = {
    "cargo": {"discharge_port": ["NLRTM"]},
    "place": {"bays": "10-18"},
    "rule": "only",
}


class ListedInstruction(Value):
    instruction: Instruction
    kept_for: KeptFor | None = None
    """The other calls of the vessel, or of the voyage, get it too."""
    applies: bool = True
    """False for one that is kept, but that this call does not have."""


class CallInstructions(Answer):
    revision: int
    """Of the call."""
    kept_revision: int
    """Of what is kept for its vessel and its voyage."""
    items: list[ListedInstruction]


class InstructionsEdit(Revised):
    """The whole list, as it is read. A kept instruction that it lacks is kept no longer."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [{"revision": 1, "kept_revision": 0, "items": [{"instruction": _EXAMPLE}]}]
        }
    )

    kept_revision: int = Field(ge=0)
    items: tuple[ListedInstruction, ...] = Field(max_length=MAX_INSTRUCTIONS)


class InstructionList(Value):
    model_config = ConfigDict(json_schema_extra={"examples": [{"instructions": [_EXAMPLE]}]})

    instructions: Instructions


class OtherCalls(Answer):
    """What a change of kept instructions did to the calls that there are."""

    updated: list[str]
    passed_over: list[str]
    """These have a chosen plan, and stay as they are."""


class InstructionsCheck(Answer):
    rooms: list[InstructionRoom]
    """One for each instruction, in order. One that cannot be met has a `message`."""

from typing import Annotated

from pydantic import AwareDatetime, Field

from baywise.api.schemas.common import Answer, Id, Name
from baywise.model import Value
from baywise.store.accounts.passwords import MAX_LENGTH, MIN_LENGTH
from baywise.store.accounts.tokens import MAX_DAYS
from baywise.store.db.tables import Role

Password = Annotated[str, Field(max_length=MAX_LENGTH, json_schema_extra={"format": "password"})]
NewPassword = Annotated[Password, Field(min_length=MIN_LENGTH)]


class SignIn(Value):
    name: Name = Field(examples=["ann"])
    password: Password


class Session(Answer):
    accounts: bool
    """False until the first account is made. Until then anyone on this computer may do anything."""
    name: str | None
    """Null if no one is signed in."""
    role: Role | None
    csrf_token: str | None
    """With a cookie, send it as X-CSRF-Token on each request that is not a GET."""


class PasswordChange(Value):
    current_password: Password
    new_password: NewPassword
    revoke_tokens: bool = False
    """Your API tokens otherwise go on working."""


class NewUser(Value):
    name: Name = Field(examples=["ann"])
    role: Role = "planner"
    password: NewPassword | None = None
    """Leave it out for a system, which uses only tokens."""


class UserEdit(Value):
    """What is left out stays as it is."""

    role: Role | None = Field(default=None, examples=["viewer"])
    disabled: bool | None = None
    password: NewPassword | None = None
    revoke_tokens: bool = False
    """The user's API tokens otherwise outlive a new password, and work again once enabled."""


class User(Answer):
    id: int
    name: str
    role: Role
    disabled: bool
    has_password: bool
    token_count: int
    """Of those that are neither revoked nor expired."""
    created_at: AwareDatetime


class NewToken(Value):
    name: Name = Field(examples=["Terminal system"])
    role: Role | None = None
    """By default its user's, and never more."""
    days: int | None = Field(default=None, ge=1, le=MAX_DAYS, examples=[365])
    """How long it lasts. By default until it is revoked."""
    user_id: Id | None = None
    """An admin may make one for another user."""


class Token(Answer):
    id: int
    name: str
    user_name: str
    role: Role
    created_at: AwareDatetime
    expires_at: AwareDatetime | None
    last_used_at: AwareDatetime | None
    """To the minute."""
    revoked_at: AwareDatetime | None


class IssuedToken(Token):
    secret: str
    """Shown this once. Send it as `Authorization: Bearer`."""


class AuditEntry(Answer):
    id: int
    at: AwareDatetime
    actor: str = Field(examples=["ann"])
    via: str = Field(examples=["password"])
    action: str = Field(examples=["chose"])
    resource: str = Field(examples=["plan"])
    resource_id: int
    name: str
    """The resource's, at the time."""
    detail: str

"""`baywise user`: manage accounts."""

import sys
from enum import StrEnum
from typing import Annotated

import typer

from baywise.cli.console.terminal import say, say_table
from baywise.cli.service.storage import DataDir, transaction

app = typer.Typer(no_args_is_help=True, help="Manage accounts.")


class RoleName(StrEnum):
    viewer = "viewer"
    planner = "planner"
    admin = "admin"


Name = Annotated[str, typer.Argument(help="The user's name.", metavar="NAME")]


@app.command()
def add(
    name: Name,
    role: RoleName = RoleName.planner,
    password: Annotated[
        bool, typer.Option(help="A system needs none, as it uses only tokens.")
    ] = True,
    data_dir: DataDir = None,
) -> None:
    """Add a user. The password is asked for, or read from standard input."""
    from baywise.store.accounts import users

    password_hash = _new_password_hash() if password else None
    with transaction(data_dir) as session:
        first = not users.exist(session)
        user = users.create(session, name, role.value, password_hash)
    say(f"Added {user.name} as {user.role}" + (". Everyone must now sign in" if first else ""))


@app.command("list")
def list_users(data_dir: DataDir = None) -> None:
    """List the users."""
    from baywise.store.accounts import users

    with transaction(data_dir) as session:
        found = session.scalars(users.BY_NAME).all()
    rows = [(user.name, user.role, "disabled" if user.disabled else "active") for user in found]
    say_table(("Name", "Role", "State"), rows)


@app.command()
def change(
    name: Name,
    role: RoleName | None = None,
    disabled: Annotated[
        bool | None,
        typer.Option("--disable/--enable", help="A disabled user's tokens do not work either."),
    ] = None,
    password: Annotated[bool, typer.Option("--password", help="Ask for a new one.")] = False,
    revoke_tokens: Annotated[
        bool | None,
        typer.Option(
            "--revoke-tokens/--keep-tokens",
            help="Kept tokens outlive a new password, and work again once the user is enabled.",
            show_default="ask at a terminal, else keep",
        ),
    ] = None,
    data_dir: DataDir = None,
) -> None:
    """Change a user's role or password, or disable the account."""
    from baywise.store.accounts import tokens, users

    if role is None and disabled is None and not password and not revoke_tokens:
        raise typer.BadParameter("give --role, --password, --disable, --enable or --revoke-tokens")
    password_hash = _new_password_hash() if password else None
    with transaction(data_dir) as session:
        user = users.change(
            session,
            users.find(session, name).id,
            role=role.value if role else None,
            disabled=disabled,
            password_hash=password_hash,
        )
        revoked = tokens.revoke_all(session, user.id) if revoke_tokens else 0
        undecided = revoke_tokens is None and (password or disabled is not None)
        reminder = tokens.reminder(session, user) if undecided else None
    say(f"Changed {user.name}")
    if reminder and not sys.stdin.isatty():
        say(f"{reminder}. To end them, use --revoke-tokens", err=True)
    elif reminder and typer.confirm(f"{reminder}. Revoke them?"):
        with transaction(data_dir) as session:
            revoked = tokens.revoke_all(session, user.id)
    if revoked:
        say(f"Revoked {revoked} token{'s' * (revoked > 1)}")


def _new_password_hash() -> str:
    """Never from an argument, which other users of the computer could read."""
    from baywise.store.accounts import passwords

    if sys.stdin.isatty():
        return passwords.hashed(typer.prompt("Password", hide_input=True, confirmation_prompt=True))
    return passwords.hashed(sys.stdin.readline().rstrip("\r\n"))

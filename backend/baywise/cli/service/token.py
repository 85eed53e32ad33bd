"""`baywise token`: manage API tokens."""

from datetime import datetime
from typing import Annotated

import typer

from baywise.cli.console.terminal import say, say_table
from baywise.cli.service.storage import DataDir, transaction
from baywise.cli.service.user import RoleName

app = typer.Typer(no_args_is_help=True, help="Manage API tokens.")


@app.command()
def add(
    user: Annotated[str, typer.Argument(help="Whom it acts as.")],
    name: Annotated[str, typer.Option(help="What it is for.")],
    role: Annotated[RoleName | None, typer.Option(show_default="the user's")] = None,
    days: Annotated[
        int | None, typer.Option(help="How long it lasts.", show_default="until revoked")
    ] = None,
    data_dir: DataDir = None,
) -> None:
    """Make a token and print it. It cannot be shown again."""
    from baywise.store.accounts import tokens, users

    with transaction(data_dir) as session:
        owner = users.find(session, user)
        _, secret = tokens.create(
            session, owner, name, role=role.value if role else None, days=days
        )
    say(secret)


@app.command("list")
def list_tokens(data_dir: DataDir = None) -> None:
    """List the tokens, the newest first."""
    from baywise.store.accounts import tokens

    with transaction(data_dir) as session:
        found = session.scalars(tokens.NEWEST_FIRST).all()
    rows = [
        (
            *(str(token.id), token.name, token.user.name, token.role),
            *map(_day, (token.last_used_at, token.expires_at, token.revoked_at)),
        )
        for token in found
    ]
    say_table(("Id", "Name", "User", "Role", "Last used", "Expires", "Revoked"), rows)


@app.command()
def revoke(
    token_id: Annotated[int, typer.Argument(min=1, max=2**31 - 1, help="As `list` shows it.")],
    data_dir: DataDir = None,
) -> None:
    """Revoke a token, at once and for good."""
    from baywise.store.accounts import tokens
    from baywise.store.db import records
    from baywise.store.db.tables import TokenRow

    with transaction(data_dir) as session:
        token = records.find(session, TokenRow, token_id)
        tokens.revoke(session, token)
    say(f"Revoked {token.name} of {token.user.name}")


def _day(moment: datetime | None) -> str:
    return f"{moment:%Y-%m-%d}" if moment else "-"

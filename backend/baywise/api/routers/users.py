from sqlalchemy.orm import Session

from baywise.api.actions.token_care import revoke_or_remind
from baywise.api.schemas.accounts import NewUser, User, UserEdit
from baywise.api.schemas.common import Page
from baywise.api.service import App
from baywise.api.transport.routing import Paging, RowId, writing_router
from baywise.api.views.listings import paged
from baywise.store.accounts import passwords, tokens, users
from baywise.store.db.tables import UserRow

admin = writing_router("users", "admin")


@admin.get("/users")
def list_users(app: App, window: Paging) -> Page[User]:
    with app.database.reading() as session:
        return paged(
            session, users.BY_NAME, window, lambda _, rows: [_shown(session, row) for row in rows]
        )


@admin.post("/users", status_code=201)
def create_user(app: App, new: NewUser) -> User:
    """The first must be an admin. From then on, everyone has to sign in."""
    password_hash = new.password and passwords.hashed(new.password)
    with app.database.writing() as session:
        return _shown(session, users.create(session, new.name, new.role, password_hash))


@admin.patch("/users/{user_id}")
def edit_user(app: App, user_id: RowId, edit: UserEdit) -> User:
    """A user is disabled rather than deleted, so that the history keeps its meaning."""
    password_hash = edit.password and passwords.hashed(edit.password)
    with app.database.writing() as session:
        user = users.change(
            session, user_id, role=edit.role, disabled=edit.disabled, password_hash=password_hash
        )
        if edit.revoke_tokens or edit.password or edit.disabled is not None:
            revoke_or_remind(session, user, revoke=edit.revoke_tokens)
        return _shown(session, user)


def _shown(session: Session, user: UserRow) -> User:
    count = len(tokens.live(session, user.id))
    return User.of(user, has_password=user.password_hash is not None, token_count=count)

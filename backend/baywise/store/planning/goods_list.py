"""The installation's own dangerous goods list, which every call is judged by."""

from functools import lru_cache
from pathlib import Path

from baywise.errors import InputError
from baywise.formats import read_goods_list
from baywise.model.goods_list import GoodsList
from baywise.store.config import Config


def site_goods_list() -> GoodsList | None:
    """What BAYWISE_GOODS_LIST names. It is read again when the file changes."""
    path = Config.load().goods_list
    if path is None:
        return None
    try:
        status = path.stat()
        return _read(path, status.st_mtime_ns, status.st_size)
    except OSError as error:
        cause = f"{path} cannot be read: {error.strerror}"
        raise InputError(cause, place="BAYWISE_GOODS_LIST") from None


@lru_cache(maxsize=1)
def _read(path: Path, _changed_ns: int, _size: int) -> GoodsList:
    return read_goods_list(str(path), path.read_bytes())

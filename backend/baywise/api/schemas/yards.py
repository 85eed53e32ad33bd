from baywise.api.schemas.common import Editable, Revised
from baywise.model import Yard


class YardSummary(Editable):
    bay_count: int
    container_count: int


class YardDetail(YardSummary):
    yard: Yard


class YardEdit(Revised):
    yard: Yard

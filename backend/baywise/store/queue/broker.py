"""Redis, through Celery. It carries only ids, so nothing is lost with it."""

from collections.abc import Sequence
from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit

from baywise.errors import BaywiseError, InputError
from baywise.store.db.engines import NEEDS_TEAM_EXTRA

QUEUE = "baywise"
TASK = "baywise.run_job"
TIMEOUT_S = 5
VERIFIED = {"ssl_cert_reqs": "required", "ssl_check_hostname": "true"}
CERT_REQS = ("required", "optional", "none")


class BrokerDown(BaywiseError):
    pass


class Broker:
    """Nothing is opened until the first message."""

    def __init__(self, url: str) -> None:
        try:
            import redis
            from celery import Celery
            from kombu.exceptions import KombuError
        except ImportError:
            raise BaywiseError(f"A broker needs Celery and redis. {NEEDS_TEAM_EXTRA}") from None
        self._faults = (KombuError, redis.RedisError, OSError)
        url = verifying(url)
        self.celery: Any = Celery("baywise", broker=url, set_as_current=False)
        self.celery.conf.update(
            # Else CELERY_BROKER_URL would take the place of the URL.
            broker_read_url=url,
            broker_write_url=url,
            task_default_queue=QUEUE,
            task_ignore_result=True,
            broker_transport_options={
                # The job table knows what is unfinished. Were Redis to track it too, a worker
                # whose acknowledgement failed in an outage would never take another message.
                "ack_emulation": False,
                "socket_timeout": TIMEOUT_S,
                "socket_connect_timeout": TIMEOUT_S,
                "socket_keepalive": True,
            },
        )

    def send(self, new: Sequence[int], *, if_empty: Sequence[int] = ()) -> None:
        """Send the new ids, and the others too if the queue holds no message."""
        try:
            with self.celery.connection_for_write() as connection:
                connection.ensure_connection(max_retries=0)
                queued = connection.default_channel.queue_declare(QUEUE).message_count
                for job_id in new if queued else sorted({*new, *if_empty}):
                    self.celery.send_task(TASK, [job_id], connection=connection, retry=False)
        except self._faults as error:
            raise BrokerDown(str(error)) from error


def verifying(url: str) -> str:
    """Celery would accept any certificate unless the URL says otherwise. Turn that round."""
    parts = urlsplit(url)
    if parts.scheme != "rediss":
        return url
    options = VERIFIED | dict(parse_qsl(parts.query))
    wanted = options["ssl_cert_reqs"] = options["ssl_cert_reqs"].lower().removeprefix("cert_")
    if wanted not in CERT_REQS:
        raise InputError("ssl_cert_reqs must be required or none", place="BAYWISE_BROKER_URL")
    if wanted == "none":
        options["ssl_check_hostname"] = "false"
    return parts._replace(query=urlencode(options)).geturl()

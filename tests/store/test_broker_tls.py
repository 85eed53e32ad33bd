"""A `rediss://` broker must prove who it is. A self-signed listener stands in for it."""

import shutil
import socket
import ssl
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest
from kombu.exceptions import OperationalError

from baywise.errors import InputError
from baywise.store.queue.broker import Broker, BrokerDown


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    """For `localhost`, with its key."""
    if not shutil.which("openssl"):
        pytest.skip("it needs the openssl command")
    path = tmp_path_factory.mktemp("tls") / "broker.pem"
    request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test"
    names = "-addext", "subjectAltName=DNS:localhost"
    files = "-keyout", path, "-out", path
    subprocess.run(["openssl", *request.split(), *names, *files], check=True, capture_output=True)
    return path


def overheard(listener, certificate):
    """What the first caller says once it trusts the listener."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate)
    with (
        listener,
        suppress(ssl.SSLError, ConnectionError),
        context.wrap_socket(listener.accept()[0], server_side=True) as caller,
    ):
        return caller.recv(1000)
    return b""


def as_server(broker):
    broker.send([1])


def as_worker(broker):
    with broker.celery.connection_for_read() as connection:
        connection.ensure_connection(max_retries=0)


@pytest.mark.parametrize("connect", [as_server, as_worker])
@pytest.mark.parametrize(
    ("host", "query", "trusted"),
    [
        ("localhost", "", False),
        ("localhost", "?ssl_ca_certs={}", True),
        ("127.0.0.1", "?ssl_ca_certs={}", False),
        ("127.0.0.1", "?ssl_ca_certs={}&ssl_check_hostname=false", True),
        ("127.0.0.1", "?ssl_cert_reqs=CERT_NONE", True),
    ],
)
def test_the_password_goes_only_to_a_verified_broker(certificate, connect, host, query, trusted):
    listener = socket.create_server(("127.0.0.1", 0))
    listener.settimeout(30)
    url = f"rediss://:secret@{host}:{listener.getsockname()[1]}/0{query.format(certificate)}"
    with ThreadPoolExecutor(1) as pool:
        heard = pool.submit(overheard, listener, certificate)
        with pytest.raises((BrokerDown, OperationalError)):
            connect(Broker(url))
    assert (b"secret" in heard.result()) == trusted


def test_a_misspelt_way_out_is_refused():
    with pytest.raises(InputError, match="BAYWISE_BROKER_URL"):
        Broker("rediss://localhost/0?ssl_cert_reqs=no")

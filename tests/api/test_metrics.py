from prometheus_client.parser import text_string_to_metric_families


def test_prometheus_reads_the_jobs_and_the_requests(api, job):
    api.ok("POST", "/jobs/1/rerun")
    families = text_string_to_metric_families(api.get("http://localhost/metrics").text)
    found = {
        (each.name, *each.labels.values()): each.value
        for family in families
        for each in family.samples
    }
    assert [found["baywise_jobs", status] for status in ("done", "queued", "failed")] == [1, 1, 0]
    assert found["baywise_request_seconds_count", "rerun_job", "202"] >= 1
    assert 0 <= found["baywise_oldest_queued_seconds",] < 600


def test_it_is_ready_without_a_broker(api):
    assert api.ok("GET", "/ready") == {"status": "ready", "broker": "none"}

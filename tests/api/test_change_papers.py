import io

from pypdf import PdfReader


def test_the_changes_between_two_plans_are_printed_with_both_their_names(api, job):
    answer = api.get("/plans/2/changes/export", params={"since": 1})
    text = PdfReader(io.BytesIO(answer.content)).pages[0].extract_text()
    assert "Job 1, plan 2" in text and "Since job 1, plan 1" in text
    assert answer.headers["Baywise-Outdated"] == "false"
    assert api.refused(409, "GET", "/plans/2/changes/export")["code"] == "no-earlier-plan"

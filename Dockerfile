FROM python:3.11-slim AS build
RUN python -m venv /opt/baywise
WORKDIR /source
COPY pyproject.toml constraints.txt hatch_build.py README.md ./
COPY backend backend
COPY worker worker
COPY migrations migrations
COPY frontend frontend
RUN /opt/baywise/bin/pip install --no-cache-dir -c constraints.txt ".[team]"

FROM python:3.11-slim
# The font is for names beyond Latin-1 in printed bay plans.
RUN apt-get update && apt-get install -y --no-install-recommends fonts-dejavu-core \
    && rm -r /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home baywise \
    && install --directory --owner baywise /var/cache/baywise
COPY --from=build /opt/baywise /opt/baywise
ENV PATH=/opt/baywise/bin:$PATH \
    PYTHONUNBUFFERED=1 \
    BAYWISE_CACHE_DIR=/var/cache/baywise
USER 10001
WORKDIR /home/baywise
EXPOSE 8000
CMD ["baywise", "serve", "--host", "0.0.0.0", "--port", "8000", "--no-browser"]

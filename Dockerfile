FROM python:3.11-slim AS build
COPY constraints.txt pyproject.toml README.md LICENSE /source/
COPY grader /source/grader
COPY web /source/web
COPY worker /source/worker
COPY exercises /source/exercises
COPY docs /source/docs
RUN python -m venv /opt/grader \
 && /opt/grader/bin/pip install --no-cache-dir --constraint /source/constraints.txt "/source[handwriting]"

FROM python:3.11-slim
COPY --from=build /opt/grader /opt/grader
RUN useradd --uid 10001 --create-home grader \
 && install --directory --owner grader --mode 700 /data
ENV PATH=/opt/grader/bin:$PATH GRADER_DATA=/data PYTHONUNBUFFERED=1
USER grader
WORKDIR /data
EXPOSE 8000
CMD ["grader", "serve", "--host", "0.0.0.0", "--port", "8000"]

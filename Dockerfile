FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install --yes --no-install-recommends \
        libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core fonts-noto-core fonts-noto-cjk \
    && rm -rf /var/lib/apt/lists/*

COPY . /source
RUN pip install --no-cache-dir --constraint /source/constraints.txt /source \
    && rm -rf /source \
    && useradd --uid 10001 --create-home partproof \
    && install --directory --owner partproof --mode 700 /var/lib/partproof

USER partproof
WORKDIR /home/partproof
ENV PARTPROOF_HOME=/var/lib/partproof
EXPOSE 8000
ENTRYPOINT ["partproof"]
CMD ["serve", "--host", "0.0.0.0"]

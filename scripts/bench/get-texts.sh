#!/usr/bin/env bash
# Gathers the real texts of the committed runs into a folder, on Debian 12. It installs nothing.
#
#   bash scripts/bench/get-texts.sh texts
set -euo pipefail
export LC_ALL=C
folder=$(realpath -m "${1:?Name the folder for the texts.}")
clone=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$folder"
unpacked=$(mktemp -d)
trap 'rm -r "$unpacked"' EXIT

npm run --silent --prefix "$clone" corpus -- fetch sotu
npm run --silent --prefix "$clone" corpus -- cat sotu >"$folder/english.txt"

cd "$unpacked"
for package in ragout-examples mmseqs2-examples pathspider fortunes-ru fortunes-zh libpython3.11-minimal libpython3.11-stdlib; do
  apt-get download "$package"
  dpkg-deb --extract "$package"_*.deb .
done

for genome in MG1655-K12 COL G27 O395; do
  gzip -dc usr/share/doc/ragout/examples/*/references/$genome.fasta.gz
  echo
done | gzip >"$folder/dna.fa.gz"
cp usr/share/doc/mmseqs2/example-data/DB.fasta.gz "$folder/proteins.fa.gz"
cp usr/lib/python3/dist-packages/pathspider/tests/data/real.pcap "$folder/packets.pcap"
find usr/lib/python3.11 -name '*.py' -type f | sort | xargs cat >"$folder/python.txt"
find usr/share/games/fortunes/ru -maxdepth 1 -type f ! -name '*.dat' | sort | xargs cat >"$folder/fortunes.txt"
cat usr/share/games/fortunes/chinese >>"$folder/fortunes.txt"

#!/bin/sh
# Trains the shipped models from the treebanks in the given folder.
set -eu
corpora=$1
cd "$(dirname "$0")/.."
test -f "$corpora/en_ewt-ud-train.conllu.gz" || { echo "No treebanks in $corpora: run make corpora, or set CORPORA." >&2; exit 1; }

train() {
	go run ./core/cmd/tagtrellis train -o "model-data/$1.msgpack" --column "$2" --withhold-contacts \
		--licence "CC BY-SA 4.0" \
		--source "UD English Web Treebank 2.16 (github.com/UniversalDependencies/UD_English-EWT); annotations © The Board of Trustees of The Leland Stanford Junior University, CC BY-SA 4.0" \
		--source "GUM, the Georgetown University Multilayer corpus (github.com/amir-zeldes/gum); annotations by Amir Zeldes and the GUM annotators, CC BY 4.0" \
		--dev "$corpora/en_ewt-ud-dev.conllu.gz" --dev "$corpora/en_gum-open-dev.conllu.gz" \
		"$corpora/en_ewt-ud-train.conllu.gz" "$corpora/en_gum-open-train.conllu.gz"
}

train en-penn xpos
train en-upos upos

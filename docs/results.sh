#!/bin/sh
# Rewrites docs/results.md from the treebanks in the given folder. `make results` runs it.
set -eu
ewt=$1/en_ewt-ud gum=$1/en_gum-open spanish=$1/es_gsd-ud-dev.conllu.gz french=$1/fr_pud-ud-test.conllu.gz
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tagtrellis() { bin/tagtrellis "$@"; }

# row LABEL ARGUMENTS... prints a table row from `eval`.
row() {
	label=$1
	shift
	tagtrellis eval "$@" >"$work/eval"
	printf '| %s | %s |\n' "$label" "$(head -n 5 "$work/eval" | grep -o '^[a-zF1 ]*  [0-9.]*%' | sed 's/.* //' | paste -sd '|' - | sed 's/|/ | /g')"
}
accuracy() { printf '\n| %s | Tokens | Known words | Unknown words | Sentences | Macro F1 |\n|---|---|---|---|---|---|\n' "$1"; }
raw() { printf '| %s | %s |\n' "$1" "$(tagtrellis eval --raw --model "${3:-en-penn}" "$2" | awk 'NR > 1 { print $4 }' | paste -sd '|' - | sed 's/|/ | /g')"; }
whole() { tagtrellis eval "core/testdata/everyday/$1.txt" | awk '$1 == "sentences" { print $2 }'; }
experiment() {
	printf '\n### %s\n\n```text\n' "$1"
	tagtrellis experiment "$@" --dev "$ewt-dev.conllu.gz" "$ewt-train.conllu.gz" >"$work/experiment"
	if [ "$1" = lambdas ]; then grep -E '^label|true$| test' "$work/experiment"; else cat "$work/experiment"; fi
	echo '```'
}

tagtrellis train -o "$work/ewt" "$ewt-train.conllu.gz"

# fifths NAME TREEBANK trains NAME on four sentences in five, and leaves the fifth in NAME-held.
fifths() {
	gzip -dc "$2" | awk -v RS= -v ORS='\n\n' -v out="$work/$1" '{ print > (out (NR % 5 ? "-train" : "-held")) }'
	tagtrellis train -o "$work/$1" --column upos "$work/$1-train"
}
fifths es "$spanish"
fifths fr "$french"

{
	cat <<'TEXT'
# Results

`make results` writes this page, with `tagtrellis eval` and `tagtrellis experiment` on the treebanks of `make corpora`.
Tokens are the gold ones unless it says otherwise. The test set was never used for tuning.

Course reports on Wall Street Journal text reach 94 to 97% with the classic methods. That corpus cannot be redistributed, and
web text is harder, so the same method scores lower here.

## The shipped models

Trained on EWT and GUM, with the accurate preset.
TEXT
	accuracy "Model and set"
	for model in en-penn en-upos; do
		row "\`$model\`, EWT dev" --model $model "$ewt-dev.conllu.gz"
		row "\`$model\`, GUM dev" --model $model "$gum-dev.conllu.gz"
		row "\`$model\`, EWT test" --model $model "$ewt-test.conllu.gz"
	done
	printf '\nFrom raw text, joined into its paragraphs, with `en-penn`:\n\n| Set | Token F1 | Sentence F1 | Tag F1 |\n|---|---|---|---|\n'
	raw "EWT dev" "$ewt-dev.conllu.gz"
	raw "GUM dev" "$gum-dev.conllu.gz"
	raw "EWT test" "$ewt-test.conllu.gz"

	printf '\nWhole sentences right, with `en-penn`, of the short model-labelled ones in `core/testdata/everyday`. None is trained on.\n'
	printf 'A kind has 50 in each set, and the mixture 100.\n\n| Kind | Dev | Test |\n|---|---|---|\n'
	for kind in irregular commands noun-first questions headlines mixed; do
		printf '| %s | %s | %s |\n' $kind "$(whole dev/$kind)" "$(whole test/$kind)"
	done
	printf '| classroom (80) | %s | |\n' "$(whole dev/classroom)"
	printf '\nIn the held-out tenth of WordNet’s examples, the class of the word that each illustrates is right in %s.\n' \
		"$(CORPORA=$1 go test -v -run KnownWord ./model-data/train | sed -n 's/.*class: //p')"

	printf '\n## The presets\n\nTrained on EWT alone, with Penn tags.\n'
	accuracy "Preset and set"
	for preset in baseline bigram trigram accurate; do
		row "\`$preset\`, EWT dev" --model "$work/ewt" --preset $preset "$ewt-dev.conllu.gz"
		row "\`$preset\`, EWT test" --model "$work/ewt" --preset $preset "$ewt-test.conllu.gz"
	done
	printf '\nTrained on four sentences in five of Spanish GSD dev, and scored on the fifth, with universal tags.\n'
	accuracy Preset
	for preset in trigram accurate; do row "\`$preset\`" --model "$work/es" --preset $preset "$work/es-held"; done
	printf '\nThe same from raw text, and for French PUD, with the accurate preset. A contraction such as `del` or `au` stays one token,\n'
	printf 'so its two words count as missed.\n\n| Set | Token F1 | Sentence F1 | Tag F1 |\n|---|---|---|---|\n'
	raw "Spanish GSD" "$work/es-held" "$work/es"
	raw "French PUD" "$work/fr-held" "$work/fr"

	printf '\n## Experiments\n\nTrained on EWT train and scored on EWT dev. Of the λ sweep, only the best row is shown. Times are for one core of the\nmachine in [speed](speed.md).\n'
	experiment ablation
	experiment alpha --test "$ewt-test.conllu.gz"
	experiment lambdas --test "$ewt-test.conllu.gz"
	experiment learning-curve
	experiment decoders
} >"$work/results.md"
cp "$work/results.md" docs/results.md

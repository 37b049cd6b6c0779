package main

import (
	"maps"
	"slices"

	"github.com/tagtrellis/tagtrellis/core"
)

// shortestWord keeps out WordNet's letters and abbreviations: "a" the vitamin, "in" the inch.
const shortestWord = 3

// wordList lists every common form of every lemma, with its tags in a tag set.
func (l *lexicon) wordList(tags tagSet) []core.ListedWord {
	uses := map[string]map[string]float64{} // by word, then by tag
	for _, lemma := range slices.Sorted(maps.Keys(l.uses)) {
		for c := range classes {
			if !l.common[lemma] || l.uses[lemma][c] == 0 {
				continue
			}
			for _, f := range l.forms(lemma, c) {
				abbreviationPlural := len(lemma) < shortestWord && f.word == lemma+"s" // "its", "was"
				if !l.common[f.word] || len(f.word) < shortestWord || abbreviationPlural {
					continue
				}
				if uses[f.word] == nil {
					uses[f.word] = map[string]float64{}
				}
				tag := tags.ofOpenClass(f.tag)
				uses[f.word][tag] = max(uses[f.word][tag], l.uses[lemma][c])
			}
		}
	}
	var list []core.ListedWord
	for _, word := range slices.Sorted(maps.Keys(uses)) {
		list = append(list, listed(word, uses[word]))
	}
	return list
}

// listed rounds a word's uses to three levels, which is all that is worth its bytes.
func listed(word string, uses map[string]float64) core.ListedWord {
	entry := core.ListedWord{Word: word, Tags: slices.Sorted(maps.Keys(uses))}
	most := slices.Max(slices.Collect(maps.Values(uses)))
	for _, tag := range entry.Tags {
		share := uses[tag] / most
		switch {
		case share > 0.45:
			entry.Weights = append(entry.Weights, 4)
		case share > 0.1:
			entry.Weights = append(entry.Weights, 2)
		default:
			entry.Weights = append(entry.Weights, 1)
		}
	}
	return entry
}

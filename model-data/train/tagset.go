package main

import (
	"maps"
	"slices"
	"strings"

	"github.com/tagtrellis/tagtrellis/core"
)

// tagSet turns Penn tags into those of the model in training.
type tagSet interface {
	// ofOpenClass takes the tag of a noun, verb, adjective or adverb.
	ofOpenClass(penn string) string
	// of returns the tags that a word with a Penn tag may have.
	of(word, penn string) []string
}

type pennTags struct{}

func (pennTags) ofOpenClass(penn string) string { return penn }
func (pennTags) of(_, penn string) []string     { return []string{penn} }

// universalTags counts the universal tags that the treebanks give each word with
// each Penn tag. The empty word stands for a new one, so it counts each word once.
type universalTags map[form]map[string]int

// newUniversalTags takes the same sentences in both tag sets.
func newUniversalTags(penn, universal core.Corpus) universalTags {
	u := universalTags{}
	for n, s := range penn {
		for i, word := range s.Words {
			f := form{strings.ToLower(word), s.Tags[i]}
			tag := universal[n].Tags[i]
			if u[f] == nil {
				u.add(form{"", f.tag}, tag)
			}
			u.add(f, tag)
		}
	}
	return u
}

func (u universalTags) add(f form, tag string) {
	if u[f] == nil {
		u[f] = map[string]int{}
	}
	u[f][tag]++
}

func (universalTags) ofOpenClass(penn string) string {
	byPrefix := map[string]string{"NN": "NOUN", "VB": "VERB", "JJ": "ADJ", "RB": "ADV"}
	return byPrefix[penn[:2]]
}

// of leaves the choice open where the treebanks use several: "has" is AUX or VERB.
func (u universalTags) of(word, penn string) []string {
	seen := u[form{strings.ToLower(word), penn}]
	least := 0.05 // of the commonest tag's count
	if seen == nil {
		seen = u[form{"", penn}]
		least = 1
	}
	most := 0
	for _, count := range seen {
		most = max(most, count)
	}
	tags := slices.Sorted(maps.Keys(seen))
	return slices.DeleteFunc(tags, func(tag string) bool { return float64(seen[tag]) < least*float64(most) })
}

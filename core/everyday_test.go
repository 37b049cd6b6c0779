package core_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tagtrellis/tagtrellis/core"
)

func everyday(name string) core.Corpus {
	return corpusOf(string(must(os.ReadFile(filepath.Join("testdata/everyday", name+".txt")))))
}

// The sentences are model-labelled. Those in dev were tuned on, and those in test were not.
func TestFloorsOnEverydaySentences(t *testing.T) {
	wholeSentences := func(name string, floor float64) {
		atLeast(t, name, evaluate(shippedModel("en-penn"), "", everyday(name)).SentenceAccuracy, floor)
	}
	wholeSentences("dev/classroom", 92)
	for _, set := range []string{"dev/", "test/"} {
		for _, kind := range []string{"irregular", "commands", "noun-first", "questions", "headlines", "mixed"} {
			wholeSentences(set+kind, 85)
		}
	}
}

// These are the sentences of the menu, the lessons and the docs.
func TestEveryExampleIsTaggedRight(t *testing.T) {
	tagger := shipped(t, "en-penn", "")
	for _, s := range everyday("examples") {
		if got := must(tagger.TagTokens(s.Words)); !slices.Equal(got, s.Tags) {
			t.Errorf("%s: got %v, want %v", strings.Join(s.Words, " "), got, s.Tags)
		}
	}
}

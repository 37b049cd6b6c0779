package main

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/tagtrellis/tagtrellis/core"
	modeldata "github.com/tagtrellis/tagtrellis/model-data"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var shippedRecipe = sync.OnceValues(func() (*recipe, error) {
	return newRecipe("../..", os.Getenv("CORPORA"))
})

func needRecipe(t *testing.T) *recipe {
	if os.Getenv("CORPORA") == "" {
		t.Skip("needs the treebanks and the dictionaries: run `make corpora` and set CORPORA")
	}
	r, err := shippedRecipe()
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestShippedModelIsWhatTrainingGives(t *testing.T) {
	if !bytes.Equal(must(needRecipe(t).train("upos")), must(os.ReadFile("../en-upos.msgpack"))) {
		t.Error("the committed model differs from a fresh one: run make models")
	}
}

// A participle counts as an adjective, as it does in WordNet.
func TestClassOfTheKnownWordInHeldOutExamples(t *testing.T) {
	inClass := map[string]string{"NN": "NN NNS NNP NNPS", "VB": "VB VBD VBG VBN VBP VBZ", "JJ": "JJ JJR JJS VBN VBG", "RB": "RB RBR RBS RP"}
	_, held, err := needRecipe(t).lexicon.illustrations()
	if err != nil {
		t.Fatal(err)
	}
	tagger := must(must(modeldata.Open("en-penn")).Tagger(nil))
	right := 0
	for _, x := range held {
		tag := must(tagger.TagTokens(x.written()))[x.known]
		if slices.Contains(strings.Fields(inClass[x.tags[0][:2]]), tag) {
			right++
		}
	}
	share := 100 * float64(right) / float64(len(held))
	t.Logf("known word's class: %.1f%% of %d", share, len(held))
	if share < 95.5 {
		t.Error("that is under the floor of 95.5%")
	}
}

func TestInflections(t *testing.T) {
	listed := map[string]string{}
	for _, entry := range needRecipe(t).lexicon.wordList(pennTags{}) {
		listed[entry.Word] = strings.Join(entry.Tags, " ")
	}
	for word, want := range map[string]string{
		"barks": "NNS VBZ", "oxen": "NNS", "firemen": "NNS", "sheep": "NN NNS", "tomatoes": "NNS",
		"swam": "VBD", "swum": "VBN", "wept": "VBD VBN", "shone": "VBD VBN", "came": "VBD", "hoped": "VBD VBN", "carried": "VBD VBN",
		"juiciest": "JJS", "its": "", "goed": "", "was": "",
	} {
		if listed[word] != want {
			t.Errorf("%s is listed as %q, want %q", word, listed[word], want)
		}
	}
}

func TestNearCopiesAreNotTrainedOn(t *testing.T) {
	scored := core.Corpus{{Words: strings.Fields("The dog barks .")}, {Words: strings.Fields("We left .")}}
	for text, copied := range map[string]bool{
		"the dog barks": true, "My dog barks loudly .": true, "They left .": true,
		"The seal barks .": false, "We left the dog .": false,
	} {
		kept := withoutCopies([]core.Example{{Words: strings.Fields(text)}}, scored)
		if copied != (len(kept) == 0) {
			t.Errorf("%q: a copy is %v", text, copied)
		}
	}
}

package core_test

import (
	"fmt"
	"log"
	"math"

	"github.com/tagtrellis/tagtrellis/core"
	modeldata "github.com/tagtrellis/tagtrellis/model-data"
)

func Example() {
	model, err := modeldata.Open("en-upos")
	if err != nil {
		log.Fatal(err)
	}
	tagger, err := model.Tagger(nil)
	if err != nil {
		log.Fatal(err)
	}
	sentences, err := tagger.Tag("The geese flew away.", core.TagOptions{})
	if err != nil {
		log.Fatal(err)
	}
	for _, token := range sentences[0].Tokens {
		fmt.Println(token.Start, token.Text, token.Tag)
	}
	// Output:
	// 0 The DET
	// 4 geese NOUN
	// 10 flew VERB
	// 15 away ADV
	// 19 . PUNCT
}

func ExampleTagger_Explain() {
	model, _ := modeldata.Open("ice-cream")
	tagger, _ := model.Tagger(nil)
	explanation, _ := tagger.Explain(model.Words("3 1 3"), core.ExplainOptions{})
	fmt.Printf("%v %.4f\n", explanation.Path, math.Exp(float64(explanation.LogProbability)))
	// Output: [HOT COLD HOT] 0.0128
}

func ExampleTrain() {
	file := core.CorpusFile{Name: "tiny.txt", Data: []byte("Fish/NOUN swim/VERB\nPeople/NOUN fish/VERB\n")}
	corpus, _, _ := core.ReadCorpus([]core.CorpusFile{file}, core.CorpusOptions{})
	model, _ := core.Train(corpus, core.TrainOptions{})
	tagger, _ := model.Tagger(core.Settings{"preset": "bigram", "alpha": "1"})
	term, _ := tagger.Transition("", "NOUN", "VERB")
	fmt.Println(term.Label, "=", term.Numbers, "=", term.Value)
	// Output: P(VERB | NOUN) = (2 + 1) / (2 + 1 × 3) = 0.6
}

package eval

import (
	"cmp"
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
)

// Report is an evaluation as fractions. A fraction of nothing is 0.
type Report struct {
	Tokens           int     `json:"tokens"`
	Sentences        int     `json:"sentences"`
	UnknownTokens    int     `json:"unknownTokens"`
	Accuracy         float64 `json:"accuracy"`
	SentenceAccuracy float64 `json:"sentenceAccuracy"`
	KnownAccuracy    float64 `json:"knownAccuracy"`
	UnknownAccuracy  float64 `json:"unknownAccuracy"`
	// BaselineAccuracy is that of giving each word its most frequent tag.
	BaselineAccuracy float64 `json:"baselineAccuracy"`
	// The macro averages are over the tags that occur in the gold or the predictions.
	MacroPrecision float64    `json:"macroPrecision"`
	MacroRecall    float64    `json:"macroRecall"`
	MacroF1        float64    `json:"macroF1"`
	PerTag         []TagScore `json:"perTag"`
	// Confusion holds the cells of the confusion matrix that are not 0, largest first.
	Confusion []Confusion `json:"confusion"`
	// TokensPerSecond is the speed of tagging on one core; 0 if nothing was tagged.
	TokensPerSecond float64 `json:"tokensPerSecond"`
}

// Score is precision, recall and their harmonic mean.
type Score struct {
	Precision float64 `json:"precision"`
	Recall    float64 `json:"recall"`
	F1        float64 `json:"f1"`
}

// TagScore is the score of one tag, which the gold has Count times.
type TagScore struct {
	Tag   string `json:"tag"`
	Count int    `json:"count"`
	Score
}

// Confusion is how often one gold tag was predicted as one tag.
type Confusion struct {
	Gold      string `json:"gold"`
	Predicted string `json:"predicted"`
	Count     int    `json:"count"`
	// Examples are given for errors only.
	Examples []Example `json:"examples,omitempty"`
}

// Example is a word in the gold corpus, by index from 0, with the words around it.
type Example struct {
	Sentence int    `json:"sentence"`
	Word     int    `json:"word"`
	Before   string `json:"before"`
	Text     string `json:"text"`
	After    string `json:"after"`
}

func share(part, whole int) float64 {
	if whole == 0 {
		return 0
	}
	return float64(part) / float64(whole)
}

func score(right, predicted, gold int) Score {
	return Score{share(right, predicted), share(right, gold), share(2*right, predicted+gold)}
}

// Report works out the fractions.
func (t *Tally) Report() *Report {
	names := t.Tags.Strings
	r := &Report{Sentences: t.Sentences, UnknownTokens: t.Unknown}
	matrix, predicted, right := t.Confusion.Rows(len(names)), make([]int, len(names)), 0
	for gold, name := range names {
		tags, seen := matrix.Row(gold)
		for i, tag := range tags {
			r.Confusion = append(r.Confusion, Confusion{Gold: name, Predicted: names[tag], Count: int(seen[i])})
			predicted[tag] += int(seen[i])
		}
		r.Tokens += matrix.Sum(gold)
		right += matrix.At(gold, gold)
	}
	slices.SortFunc(r.Confusion, func(a, b Confusion) int {
		return cmp.Or(b.Count-a.Count, cmp.Compare(a.Gold, b.Gold), cmp.Compare(a.Predicted, b.Predicted))
	})
	for _, name := range slices.Sorted(slices.Values(names)) {
		if tag := t.Tags.Find(name); name != counts.NoTag && matrix.Sum(tag)+predicted[tag] > 0 {
			r.PerTag = append(r.PerTag, TagScore{name, matrix.Sum(tag), score(matrix.At(tag, tag), predicted[tag], matrix.Sum(tag))})
		}
	}
	for _, s := range r.PerTag {
		r.MacroPrecision += s.Precision / float64(len(r.PerTag))
		r.MacroRecall += s.Recall / float64(len(r.PerTag))
		r.MacroF1 += s.F1 / float64(len(r.PerTag))
	}
	r.Accuracy, r.BaselineAccuracy = share(right, r.Tokens), share(t.RightBaseline, r.Tokens)
	r.SentenceAccuracy = share(t.RightSentences, t.Sentences)
	r.KnownAccuracy, r.UnknownAccuracy = share(right-t.RightUnknown, r.Tokens-t.Unknown), share(t.RightUnknown, t.Unknown)
	return r
}

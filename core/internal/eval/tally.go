// Package eval compares tags with gold tags.
//
//	precision = right / predicted    recall = right / gold    F1 = 2PR / (P + R)
package eval

import (
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/intern"
)

// Tally is an evaluation as counts. It holds no text, so a model can carry it.
type Tally struct {
	// Tags numbers the rows (gold) and columns (predicted) of Confusion.
	Tags      *intern.Table
	Confusion counts.Tally

	Sentences      int
	RightSentences int
	Unknown        int
	RightUnknown   int
	RightBaseline  int
}

// NewTally starts a tally in which the given tags keep their numbers.
func NewTally(tags []string) *Tally {
	return &Tally{Tags: intern.Of(slices.Clip(tags))}
}

// Totals lists the counts beside Confusion, in the order they are stored.
func (t *Tally) Totals() []*int {
	return []*int{&t.Sentences, &t.RightSentences, &t.Unknown, &t.RightUnknown, &t.RightBaseline}
}

// Restore rebuilds a stored tally.
func Restore(tags []string, confusion counts.Rows, totals []int32) *Tally {
	t := NewTally(tags)
	for gold := range confusion.Len() {
		predicted, seen := confusion.Row(gold)
		for i, tag := range predicted {
			t.Confusion.Add(gold, int(tag), seen[i])
		}
	}
	for i, total := range t.Totals()[:min(len(totals), len(t.Totals()))] {
		*total = int(totals[i])
	}
	return t
}

// Add counts one sentence. baseline may be nil.
func (t *Tally) Add(gold counts.Sentence, predicted, baseline []string, knows func(word string) bool) {
	t.Sentences++
	allRight := true
	for i, tag := range gold.Tags {
		t.Confusion.Add(t.Tags.Add(tag), t.Tags.Add(predicted[i]), 1)
		isRight := predicted[i] == tag
		allRight = allRight && isRight
		if !knows(gold.Words[i]) {
			t.Unknown++
			if isRight {
				t.RightUnknown++
			}
		}
		if baseline != nil && baseline[i] == tag {
			t.RightBaseline++
		}
	}
	if allRight {
		t.RightSentences++
	}
}

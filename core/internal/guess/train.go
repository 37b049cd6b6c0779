package guess

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/intern"
	"github.com/tagtrellis/tagtrellis/core/internal/shuffle"
)

const (
	// rare is the most often a word can have been seen for the guesser to learn from it.
	rare         = 20
	learningRate = 0.35
	// damping keeps a weight's first steps small.
	damping = 2
	// smallestWeight is the size under which a weight is not worth its bytes.
	// Those of a corpus under smallCorpus sentences are few, so it keeps ones half that size.
	smallestWeight = 0.4
	smallCorpus    = 5000
	// leastUses is how many examples must have a feature for it to get weights.
	leastUses = 3
	// unlistedShare is how much a listed word teaches about words that are not.
	unlistedShare = 0.5
	// slight is an error too small to learn from.
	slight = 0.01
)

// example is a rare word in one place with one tag.
type example struct {
	features []int32
	tag      int
	weight   float64
}

// Train fits weights to the rare words of the sentences that include accepts,
// which lexicon was counted from, by AdaGrad (Duchi, Hazan and Singer 2011).
func Train(corpus *counts.Corpus, include func(sentence int) bool, lexicon Lexicon, passes int) *Weights {
	examples, features := gather(corpus, include, lexicon)
	table := supported(examples, len(features))
	weights := make([]weight, len(table.Column))
	for entry, tag := range table.Column {
		weights[entry].tag = tag
	}
	errors, random := make([]float64, len(lexicon.Tags)), shuffle.New()
	var rows [][]weight
	for range passes {
		shuffle.Slice(random, examples)
		for _, e := range examples {
			rows = rows[:0]
			for _, feature := range e.features {
				rows = append(rows, weights[table.Start[feature]:table.Start[feature+1]])
			}
			e.learn(rows, errors)
		}
	}
	if len(corpus.Sentences) < smallCorpus {
		return rounded(features, &table, weights, smallestWeight/2)
	}
	return rounded(features, &table, weights, smallestWeight)
}

// weight keeps together what a step needs, since training waits mostly on memory.
type weight struct {
	tag            int32
	value, squares float32
}

// learn takes one step on the weights of the example's features.
func (e example) learn(rows [][]weight, errors []float64) {
	clear(errors)
	for _, row := range rows {
		for i := range row {
			errors[row[i].tag] += float64(row[i].value)
		}
	}
	softmax(errors)
	errors[e.tag]--
	for tag, err := range errors {
		if math.Abs(err) < slight {
			continue
		}
		gradient := float64(err * e.weight)
		for _, row := range rows {
			// A row is sorted by tag, so the tag can be no further along than its number.
			i := min(tag, len(row)-1)
			for i >= 0 && int(row[i].tag) > tag {
				i--
			}
			if i >= 0 && int(row[i].tag) == tag {
				row[i].squares += float32(gradient * gradient)
				row[i].value -= float32(learningRate * gradient / math.Sqrt(damping+float64(row[i].squares)))
			}
		}
	}
}

// gather makes two examples of each rare word: as if it were unknown, and as
// it would be known had this one use of it been left out of the corpus.
// A listed word makes a third, for its spelling.
func gather(corpus *counts.Corpus, include func(int) bool, lexicon Lexicon) (examples []example, features []feature) {
	var uses counts.Tally
	for n, s := range corpus.Sentences {
		if include != nil && !include(n) {
			continue
		}
		layout := LayoutOf(s.Words)
		for i, spelling := range s.Spellings {
			if lexicon.Emissions.Sum(corpus.Spellings[spelling].Word) <= rare {
				uses.Add(int(spelling)*int(Places)+int(layout.PlaceOf(i, s.Words[i])), int(s.Tags[i]), 1)
			}
		}
	}
	extractor, table := extractor{lexicon: lexicon}, uses.Rows(len(corpus.Spellings)*int(Places))
	var keys intern.Numbers
	numbered := func(before []int32, found []feature) []int32 {
		numbers := append(make([]int32, 0, len(before)+len(found)), before...)
		for i := range found {
			if numbers = append(numbers, int32(keys.Add(found[i].key()))); len(keys.Keys) > len(features) {
				features = append(features, found[i])
			}
		}
		return numbers
	}
	for row := range table.Len() {
		tags, times := table.Row(row)
		if len(tags) == 0 {
			continue
		}
		spelling := corpus.Spellings[row/int(Places)]
		w := &Word{Text: spelling.Folded, Place: Place(row % int(Places)), Entry: lexicon.Dictionary.LookUp(spelling.Folded)}
		unknown, total := numbered(nil, extractor.features(w)), float64(max(lexicon.Emissions.Sum(spelling.Word), table.Sum(row)))
		for i, tag := range tags {
			// Each word counts once as an unknown one, however often it was seen.
			examples = append(examples, example{unknown, int(tag), float64(times[i]) / total})
			if len(w.Entry.Tags) > 0 {
				examples = append(examples, example{numbered(nil, extractor.bySpelling(w)), int(tag), unlistedShare * float64(times[i]) / total})
			}
			if spelling.Word >= 0 && total > 1 {
				extractor.found = extractor.found[:0]
				extractor.history(leaveOneOut(*w, &lexicon.Emissions, spelling.Word, tag), strings.ToLower(w.Text), caseClass(w))
				examples = append(examples, example{numbered(unknown, extractor.found), int(tag), float64(times[i]) / math.Sqrt(total)})
			}
		}
	}
	return examples, features
}

// bySpelling returns the features of a listed word as if there were no dictionary.
func (e *extractor) bySpelling(w *Word) []feature {
	found := e.features(&Word{Text: w.Text, Place: w.Place})
	return slices.DeleteFunc(found, func(f feature) bool { return f.kind == unlisted })
}

func leaveOneOut(w Word, emissions *counts.Rows, word int, left int32) *Word {
	tags, seen := emissions.Row(word)
	for i, tag := range tags {
		count := seen[i]
		if tag == left {
			count--
		}
		if count > 0 {
			w.Tags, w.Counts = append(w.Tags, tag), append(w.Counts, count)
		}
	}
	return &w
}

// supported returns which weights exist: those of a feature that several
// examples have, for the tags it was seen with. So the weights grow with the
// corpus, not with features × tags.
func supported(examples []example, features int) counts.Rows {
	uses := make([]int, features)
	for _, e := range examples {
		for _, feature := range e.features {
			uses[feature]++
		}
	}
	var pairs counts.Tally
	for _, e := range examples {
		for _, feature := range e.features {
			if uses[feature] >= leastUses {
				pairs.Add(int(feature), e.tag, 1)
			}
		}
	}
	return pairs.Rows(features)
}

// rounded keeps the weights that matter, in steps of Unit, under sorted names.
func rounded(features []feature, table *counts.Rows, weights []weight, smallest float64) *Weights {
	matters := func(w weight) bool { return math.Abs(float64(w.value)) >= smallest }
	kept := map[string][]weight{}
	for i := range features {
		if row := weights[table.Start[i]:table.Start[i+1]]; slices.ContainsFunc(row, matters) {
			kept[features[i].name()] = row
		}
	}
	names := slices.Sorted(maps.Keys(kept))
	var byTag counts.Tally
	for row, name := range names {
		for _, w := range kept[name] {
			if matters(w) {
				byTag.Add(row, int(w.tag), int32(math.Round(float64(w.value)/Unit)))
			}
		}
	}
	return NewWeights(names, byTag.Rows(len(names)))
}

// softmax turns scores into probabilities in place.
func softmax(scores []float64) {
	largest, sum := scores[0], 0.0
	for _, score := range scores {
		if score > largest {
			largest = score
		}
	}
	for i, score := range scores {
		scores[i] = exp(score - largest)
		sum += scores[i]
	}
	for i := range scores {
		scores[i] /= sum
	}
}

package guess

import (
	"maps"
	"math"
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/shuffle"
)

const (
	learningRate = 0.35
	// damping keeps a weight's first steps small.
	damping = 2
	// smallestWeight is the size under which a weight is not worth its bytes.
	// Those of a corpus under smallCorpus sentences are few, so it keeps ones half that size.
	smallestWeight = 0.4
	smallCorpus    = 5000
	// leastUses is how many examples must have a feature for it to get weights.
	leastUses = 3
	// slight is an error too small to learn from.
	slight = 0.01
)

// Train fits weights to the rare words of the sentences that include accepts,
// which lexicon was counted from, by AdaGrad (Duchi, Hazan and Singer 2011).
func Train(corpus *counts.Corpus, include func(sentence int) bool, lexicon Lexicon, passes int) *Weights {
	examples, features := gather(corpus, include, lexicon)
	table := supported(examples, len(features))
	weights := make([]weight, len(table.Column))
	for entry, tag := range table.Column {
		weights[entry].tag = tag
	}
	errors := make([]float64, len(lexicon.Tags))
	random := shuffle.New()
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
		row := weights[table.Start[i]:table.Start[i+1]]
		if slices.ContainsFunc(row, matters) {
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
	largest := scores[0]
	sum := 0.0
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

package hmm

import (
	"sync"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/cue"
	"github.com/tagtrellis/tagtrellis/core/internal/guess"
	"github.com/tagtrellis/tagtrellis/core/internal/settings"
	"github.com/tagtrellis/tagtrellis/core/internal/shuffle"
)

const (
	guesserPasses = 5
	// A fold's guesser is only a stand-in, so it gets less time.
	foldGuesserPasses = 2
	cuePasses         = 2
	folds             = 2
	// foldRun is how many sentences in a row go to one fold. A long run keeps a
	// document's own words unknown, as they will be in new text.
	foldRun = 150
)

// Train counts a corpus and fits the guesser and the cues. It calls progress with the share done.
func Train(corpus *counts.Corpus, progress func(float64)) *Counted {
	var whole *counts.Counts
	var guesser *guess.Weights
	var background sync.WaitGroup
	background.Go(func() {
		whole = corpus.Count(nil)
		guesser = guess.Train(corpus, nil, whole, guesserPasses)
	})
	cues := trainCues(corpus, func(share float64) { progress(0.75 * share) })
	background.Wait()
	return NewCounted(whole, guesser, cues)
}

// trainCues learns from mistakes, and a model makes few on the text it was
// counted from. So each sentence is decoded by a model of the other folds.
func trainCues(corpus *counts.Corpus, progress func(float64)) *cue.Weights {
	var learner cue.Learner
	if len(corpus.Sentences) < folds*foldRun {
		return learner.Weights()
	}
	accurate, _ := settings.Resolve(nil) // the defaults are always valid
	foldOf := func(sentence int) int { return sentence / foldRun % folds }
	steps, scorers := float64(folds+cuePasses), make([]*Scorer, folds)
	for fold := range scorers {
		progress(float64(fold) / steps)
		others := func(sentence int) bool { return foldOf(sentence) != fold }
		c := corpus.Count(others)
		scorers[fold] = NewCounted(c, guess.Train(corpus, others, c, foldGuesserPasses), nil).NewScorer(accurate)
	}
	order, random := make([]int, len(corpus.Sentences)), shuffle.New()
	for i := range order {
		order[i] = i
	}
	for pass := range cuePasses {
		progress(float64(folds+pass) / steps)
		shuffle.Slice(random, order)
		for _, n := range order {
			if scorer, s := scorers[foldOf(n)], corpus.Sentences[n]; scorer.lookUp(s.Words) {
				learner.Learn(&scorer.cues, scorer.trellis, s.Tags)
			}
		}
	}
	return learner.Weights()
}

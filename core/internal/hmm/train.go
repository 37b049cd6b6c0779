package hmm

import (
	"sync"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/cue"
	"github.com/tagtrellis/tagtrellis/core/internal/dictionary"
	"github.com/tagtrellis/tagtrellis/core/internal/guess"
	"github.com/tagtrellis/tagtrellis/core/internal/settings"
	"github.com/tagtrellis/tagtrellis/core/internal/shuffle"
)

const (
	guesserPasses = 5
	// A fold's guesser is only a stand-in, so it gets less time.
	foldGuesserPasses = 3
	cuePasses         = 4
	folds             = 6
	// foldRun is how many sentences in a row go to one fold. A long run keeps a
	// document's own words unknown, as they will be in new text.
	foldRun = 150
)

// Example is a sentence that teaches the cues.
type Example struct {
	Words []string
	// Allowed lists the tags that each word may have, or none if that is not known.
	Allowed [][]int32
	// Importance is how much it counts beside a sentence of the corpus.
	Importance float64
}

// lesson is an example, and the scorer whose mistakes on it are learnt from.
type lesson struct {
	Example
	scorer *Scorer
}

// Train counts a corpus and fits the guesser and the cues. The examples teach the
// cues too, but are not counted. It calls progress with the share done.
func Train(corpus *counts.Corpus, listed *dictionary.Dictionary, examples []Example, progress func(float64)) *Counted {
	var whole *Counted
	var background sync.WaitGroup
	background.Go(func() { whole = withGuesser(corpus, nil, listed, guesserPasses) })
	lessons := foldLessons(corpus, listed, func(share float64) { progress(0.3 * share) })
	background.Wait()

	scorer := accurateScorer(whole)
	for _, example := range examples {
		lessons = append(lessons, lesson{example, scorer})
	}
	whole.Cues = learnCues(lessons, func(share float64) { progress(0.3 + 0.7*share) })
	return whole
}

// withGuesser returns a model, with no cues yet, of the sentences that include accepts.
func withGuesser(corpus *counts.Corpus, include func(int) bool, listed *dictionary.Dictionary, passes int) *Counted {
	lexicon := guess.Lexicon{Counts: corpus.Count(include), Dictionary: listed}
	return NewCounted(Parts{Lexicon: lexicon, Guesser: guess.Train(corpus, include, lexicon, passes), Blend: blendFor(corpus)})
}

// isTiny reports whether a corpus is too small to fill two folds.
func isTiny(corpus *counts.Corpus) bool { return len(corpus.Sentences) < 2*foldRun }

func blendFor(corpus *counts.Corpus) Blend {
	blend := Blend{Guess: 4, GuessedUpTo: 100, LowerCase: 3, Shortlist: 400}
	if isTiny(corpus) {
		blend.Guess = 1 // the guesser has learnt little, and must not outvote the counts
	}
	return blend
}

func accurateScorer(m *Counted) *Scorer {
	accurate, _ := settings.Resolve(nil) // the defaults are always valid
	return m.NewScorer(accurate)
}

// foldLessons gives each sentence a model of the other folds, since cues are
// learnt from mistakes and a model makes few on the text it was counted from.
func foldLessons(corpus *counts.Corpus, listed *dictionary.Dictionary, progress func(float64)) (lessons []lesson) {
	if isTiny(corpus) {
		return nil
	}
	foldOf := func(sentence int) int { return sentence / foldRun % folds }
	scorers := make([]*Scorer, folds)
	for fold := range scorers {
		progress(float64(fold) / float64(folds))
		others := func(sentence int) bool { return foldOf(sentence) != fold }
		scorers[fold] = accurateScorer(withGuesser(corpus, others, listed, foldGuesserPasses))
	}
	for n, s := range corpus.Sentences {
		allowed := make([][]int32, len(s.Tags))
		for i := range allowed {
			allowed[i] = s.Tags[i : i+1]
		}
		lessons = append(lessons, lesson{Example{s.Words, allowed, 1}, scorers[foldOf(n)]})
	}
	return lessons
}

func learnCues(lessons []lesson, progress func(float64)) *cue.Weights {
	var learner cue.Learner
	random := shuffle.New()
	for pass := range cuePasses {
		progress(float64(pass) / float64(cuePasses))
		shuffle.Slice(random, lessons)
		for _, l := range lessons {
			if l.scorer.lookUp(l.Words) {
				learner.Learn(&l.scorer.cues, l.scorer.trellis, l.Allowed, l.Importance)
			}
		}
	}
	return learner.Weights()
}

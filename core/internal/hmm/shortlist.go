package hmm

import (
	"math"
	"slices"
)

// longestShortlist keeps guesses cheap when a tag set runs to hundreds.
const longestShortlist = 24

// shorten lists in s.shortlist the tags that s.emissions allows and that are at least
// 1/ratio as likely as the best, and returns the best. A ratio of 0 keeps them all.
func (s *Scorer) shorten(ratio float64) (likeliest int) {
	best := 0.0
	for tag := range s.emissions {
		if s.likelihood(tag) > best {
			likeliest = tag
			best = s.likelihood(tag)
		}
	}
	least := math.SmallestNonzeroFloat64
	if ratio > 0 {
		least = max(least, best/ratio)
	}
	s.shortlist = s.shortlist[:0]
	for tag := range s.emissions {
		if s.likelihood(tag) >= least {
			s.shortlist = append(s.shortlist, tag)
		}
	}
	if ratio > 0 && len(s.shortlist) > longestShortlist {
		s.keepLikeliest()
	}
	return likeliest
}

// keepLikeliest cuts the shortlist to longestShortlist. Of equals, the first tags stay.
func (s *Scorer) keepLikeliest() {
	ranking := make([]float64, len(s.shortlist))
	for i, tag := range s.shortlist {
		ranking[i] = s.likelihood(tag)
	}
	slices.Sort(ranking)
	kept := ranking[len(ranking)-longestShortlist:]
	s.shortlist = slices.DeleteFunc(s.shortlist, func(tag int) bool {
		place := slices.Index(kept, s.likelihood(tag))
		if place >= 0 {
			kept[place] = -1
		}
		return place < 0
	})
}

// likelihood is proportional to P(tag | word), by Bayes' rule.
func (s *Scorer) likelihood(tag int) float64 { return s.emissions[tag] * s.tagCount[tag] }

// runnerUp returns the second likeliest tag if it has a tenth of the likeliest's chance, else -1.
func (s *Scorer) runnerUp(likeliest int) int {
	second := -1
	least := s.likelihood(likeliest) / 10
	for _, tag := range s.shortlist {
		p := s.likelihood(tag)
		if tag != likeliest && p > least {
			second = tag
			least = p
		}
	}
	return second
}

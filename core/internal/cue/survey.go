package cue

// survey fills in the traits that come from the rest of the sentence.
func (s *Sentence) survey() {
	s.lookBack()
	s.lookAhead()
}

func (s *Sentence) lookBack() {
	last := s.traitsAt(len(s.words) - 1)
	var quotes, inSentence, inClause, verbGist, verbTag int32
	if last[casing] == mark {
		inSentence = endsInMark
	}
	for i, word := range s.words {
		its := s.traitsAt(i)
		its[quoteParity] = 0
		if word.quote && word.ambiguous {
			its[quoteParity] = quotes % 2
			quotes++
		}
		its[lastKey] = last[key]
		its[verbs] = inSentence
		its[clauseVerbs] = inClause
		its[verbBehind] = verbGist
		its[verbTags] = verbTag
		switch {
		case word.verb:
			inSentence |= verbBefore
			inClause = verbBefore
			verbGist = its[gist]
			verbTag = its[likeliest]
		case its[casing] == mark:
			inClause = 0
		}
	}
}

func (s *Sentence) lookAhead() {
	var inSentence, inClause, verbTag int32
	for i := len(s.words) - 1; i >= 0; i-- {
		its := s.traitsAt(i)
		its[verbs] |= inSentence
		its[clauseVerbs] |= inClause
		its[verbTags] = tagPair(its[verbTags], verbTag)
		switch {
		case s.words[i].verb:
			inSentence = verbAfter
			inClause = verbAfter
			verbTag = its[likeliest]
		case its[casing] == mark:
			inClause = 0
		}
	}
}

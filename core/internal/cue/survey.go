package cue

// survey fills in the traits that come from the rest of the sentence.
func (s *Sentence) survey() {
	lookBack(s.inside())
	lookAhead(s.inside())
}

func lookBack(words []Word) {
	last := words[len(words)-1].traits
	var quotes, inSentence, inClause, verbGist, verbTag int32
	if last[casing] == mark {
		inSentence = endsInMark
	}
	for i := range words {
		w := &words[i]
		if w.quote && w.ambiguous {
			w.traits[quoteParity] = quotes % 2
			quotes++
		}
		w.traits[lastKey] = last[key]
		w.traits[verbs] = inSentence
		w.traits[clauseVerbs] = inClause
		w.traits[verbBehind] = verbGist
		w.traits[verbTags] = verbTag
		switch {
		case w.verb:
			inSentence |= verbBefore
			inClause = verbBefore
			verbGist, verbTag = w.traits[gist], w.traits[likeliest]
		case w.traits[casing] == mark:
			inClause = 0
		}
	}
}

func lookAhead(words []Word) {
	var inSentence, inClause, verbTag int32
	for i := len(words) - 1; i >= 0; i-- {
		w := &words[i]
		w.traits[verbs] |= inSentence
		w.traits[clauseVerbs] |= inClause
		w.traits[verbTags] = tagPair(w.traits[verbTags], verbTag)
		switch {
		case w.verb:
			inSentence, inClause = verbAfter, verbAfter
			verbTag = w.traits[likeliest]
		case w.traits[casing] == mark:
			inClause = 0
		}
	}
}

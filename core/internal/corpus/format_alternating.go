package corpus

import "strings"

// alternatingFormat is a sentence a line, with spaces between words and tags alike: Owls NNS hoot VBP.
func alternatingFormat() format {
	return format{name: "alternating", recognises: isAlternating, read: (*reader).readAlternating}
}

// pairSurvey describes lines as if they were pairs of a word and a tag. The first pair of a line
// is one in a file of columns too, so only the later pairs can tell the two formats apart.
type pairSurvey struct {
	lines, paired         int // paired lines have an even number of fields, at least four
	lemmas                int // lines whose third field is like their first
	widths                map[int]bool
	firstTags             map[string]bool
	laterWords, laterTags []string
}

func surveyPairs(text string) pairSurvey {
	s := pairSurvey{widths: map[int]bool{}, firstTags: map[string]bool{}}
	for _, line := range sample(text) {
		if isMarkupLine(line) {
			continue
		}
		s.lines++
		fields := splitPairs(line)
		if len(fields) < 4 || len(fields)%2 == 1 {
			continue
		}
		s.paired++
		s.widths[len(fields)] = true
		s.firstTags[fields[1]] = true
		s.lemmas += oneIf(startAlike(fields[0], fields[2]))
		for i := 2; i < len(fields) && len(s.laterTags) < sampleSize; i += 2 {
			s.laterWords = append(s.laterWords, fields[i])
			s.laterTags = append(s.laterTags, fields[i+1])
		}
	}
	return s
}

func startAlike(word, lemma string) bool {
	length := min(len(word), len(lemma), 3)
	return strings.EqualFold(word[:length], lemma[:length])
}

func isAlternating(r *reader) bool {
	s := surveyPairs(r.text)
	if r.header != nil || s.paired == 0 || 2*s.paired < s.lines {
		return false
	}
	var words, tags, firstTags shapes
	words.add(s.laterWords...)
	tags.add(s.laterTags...)
	for tag := range s.firstTags {
		firstTags.add(tag)
	}
	var annotations, familiarTags, tagsAsWords int
	for i, tag := range s.laterTags {
		annotations += oneIf(isAnnotation(tag) || isAnnotation(s.laterWords[i]))
		familiarTags += oneIf(s.firstTags[tag])
		tagsAsWords += oneIf(s.firstTags[s.laterWords[i]])
	}
	pairs := len(s.laterTags)
	if 2*annotations > pairs || 2*tagsAsWords > pairs || len(s.widths) == 1 && 2*s.lemmas > s.paired {
		return false
	}
	lookLikeTags := 5*tags[wordShape] < pairs && tags[tagShape] > 0 && !firstTags.mostlyWords()
	lookLikeWords := words[wordShape]+words[eitherShape] > words[tagShape]
	// States such as hot and cold look like words, but the same few come back in every place.
	fewStates := s.paired == s.lines && 2*familiarTags >= pairs && 2*countDistinct(s.laterTags) <= pairs+s.paired
	return lookLikeTags && (lookLikeWords || len(s.widths) > 2) || fewStates
}

// isAnnotation spots what further columns hold: chunk and name labels, features and blanks.
func isAnnotation(field string) bool {
	isSpan := len(field) > 2 && field[1] == '-' && strings.ContainsAny(field[:1], "BIES")
	return isSpan || listed("O _ - *", field) || len(field) > 2 && strings.Contains(field, "=")
}

func (r *reader) readAlternating() error {
	r.notef("each line was read as a sentence in which words and tags alternate; if it is one word with further columns, choose the columns format")
	census := alternatingTags(r.text)
	for n, line := range numberedLines(r.text) {
		r.endSentence()
		if isMarkupLine(line) {
			r.takeMarkupLine(n, line)
			continue
		}
		fields := splitPairs(line)
		if !r.acceptsPairs(n, fields, census) {
			r.lostTokens += (len(fields) - 1) / 2
			continue
		}
		for i := 0; i < len(fields); i += 2 {
			word, tag := fields[i], fields[i+1]
			if isBoundary(word, tag) || word == docStart {
				r.takeBoundary(n, word+" "+tag)
			} else {
				r.add(n, word, tag)
			}
		}
	}
	return nil
}

// splitPairs splits at no-break spaces too, if the line cannot be pairs otherwise.
func splitPairs(line string) []string {
	fields := splitSpaces(nil, line)
	if len(fields)%2 == 1 {
		return strings.Fields(line)
	}
	return fields
}

func alternatingTags(text string) *tagCensus {
	census := &tagCensus{}
	for _, line := range sample(text) {
		fields := splitPairs(line)
		for i := 1; i < len(fields) && len(fields)%2 == 0; i += 2 {
			census.add(fields[i])
		}
	}
	return census
}

// acceptsPairs checks a whole line, since one missing field turns all later words into tags.
func (r *reader) acceptsPairs(n int, fields []string, census *tagCensus) bool {
	if len(fields)%2 == 1 {
		r.bad(n, "the line has %d fields, so a word or a tag is missing", len(fields))
		return false
	}
	for i := 0; i < len(fields); i += 2 {
		if !r.accepts(n, fields[i], fields[i+1]) {
			return false
		}
		if r.options.Format == "" && census.isStray(fields[i+1]) {
			r.bad(n, "%s seems to have no tag, as %s is unlike the others (if it is one, choose the alternating format)", quote(fields[i]), quote(fields[i+1]))
			return false
		}
	}
	return true
}

package counts

import "strings"

// standIns says what may stand in for each kind. Tags are never named, so any tag set will do.
var standIns = [...]struct {
	// typical tokens come first, since the commonest of a kind can have other uses, as ' and - do.
	typical string
	// wider is the kind to try if the corpus has nothing of this one.
	wider kind
}{
	number:      {"1/2 1.5 2.5 10 20 3 2 two three", ordinary},
	emoji:       {":) :-) ;) :(", symbol},
	currency:    {"$ € £", symbol},
	symbol:      {"+ = %", punctuation},
	stop:        {". ! ?", punctuation},
	quote:       {`"`, punctuation},
	opener:      {"( [ -LRB-", punctuation},
	closer:      {") ] -RRB-", punctuation},
	dash:        {"— -- –", punctuation},
	bullet:      {"• * ·", punctuation},
	punctuation: {", ; : . ! ?", ordinary},
}

// standIn returns a token of the corpus that is of the wanted kind or the nearest to it, or "".
func (c *Counts) standIn(wanted kind) string {
	for ; wanted != ordinary; wanted = standIns[wanted].wider {
		for _, token := range strings.Fields(standIns[wanted].typical) {
			if c.timesSeen(token) > 0 {
				return token
			}
		}
		commonest := c.commonestOf(wanted)
		if commonest != "" {
			return commonest
		}
	}
	return ""
}

func (c *Counts) commonestOf(wanted kind) string {
	commonest := ""
	most := 0
	for word, token := range c.Words.Strings {
		seen := c.Emissions.Sum(word)
		if seen > most && canStandFor(token, wanted) {
			commonest = token
			most = seen
		}
	}
	return commonest
}

func canStandFor(token string, wanted kind) bool {
	found := kindOf(token)
	switch wanted {
	case number:
		return found == number || strings.Trim(token, "0123456789.,") == "" && HasDigit(token)
	case symbol:
		return found == symbol || found == emoji || found == currency
	case punctuation:
		return found == punctuation || found == stop
	default:
		return found == wanted
	}
}

func (c *Counts) timesSeen(token string) int { return c.Emissions.Sum(c.Words.Find(token)) }

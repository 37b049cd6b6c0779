package guess

import "math"

// exp is eˣ for x ≤ 0, to 12 digits, and never below 2⁻¹⁰⁰⁰. math.Exp differs in its
// last bit between processors, and training must give the same file on all of them.
//
// With x = n·ln 2 + r, eˣ is 2ⁿ times a short series in r. The float64
// conversions forbid fused multiply-adds, which only some processors have.
func exp(x float64) float64 {
	x = float64(x * math.Log2E)
	if x < -1000 {
		x = -1000
	}
	n := math.Floor(x + 0.5)
	r := float64((x - n) * math.Ln2)
	square := float64(r * r)
	// The even and odd terms of Σ rᵏ / k!, each by Horner's rule.
	even := 1.0/40320 + float64(square*(1.0/3628800))
	even = 1.0/720 + float64(square*even)
	even = 1.0/24 + float64(square*even)
	even = 1.0/2 + float64(square*even)
	even = 1 + float64(square*even)
	odd := 1.0/5040 + float64(square*(1.0/362880))
	odd = 1.0/120 + float64(square*odd)
	odd = 1.0/6 + float64(square*odd)
	odd = 1 + float64(square*odd)
	series := even + float64(r*odd)
	twoToTheN := math.Float64frombits(uint64(1023+int64(n)) << 52)
	return float64(series * twoToTheN)
}

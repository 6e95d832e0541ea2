@param org.kvant.reward.Rating rating
!{var time = Math.round(100 * rating.time() / rating.total()); var volume = Math.round(100 * rating.volume() / rating.total()); var spread = Math.round(100 * rating.spread() / rating.total());}
<svg class="bar terms" aria-hidden="true"><rect width="${time}%" height="100%"></rect><rect x="${time}%" width="${volume}%" height="100%"></rect><rect x="${time + volume}%" width="${Math.max(0, spread)}%" height="100%"></rect></svg>

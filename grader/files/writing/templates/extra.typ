// The back of a sheet's last leaf, when it is printed on both sides.
#import "coded.typ": *
#let data = json("data.json")
#show: coded-paper.with(data)
#set page(header: counter(page).update(json("codes.json").from))
#extra-page(data.words)

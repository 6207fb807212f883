// The `hashOf` of each code cell in the chapters of bc50a1c. That site's downloads have no marks, and only this list
// tells the course's old text from a student's in them. Later downloads have marks, so it never grows.
export const released = new Set(`
  108eimg 10d8l13 10gbulh 10hvhnk 10pru6h 10qe04o 110y8nb 11c10mn 11ju2rp 11ski6a 11wlpv9 11x4sor 11zmm87 125kw3 12a35y4
  12bbsf6 12e3iiu 12g3edt 12hagxj 12nfykr 12p6247 12qwqy3 12ymouw 135vvub 13ouq1a 13sumq8 140e8pn 141g005 1462cjn
  149sr7c 14amal9 14g1ci9 14nmxve 14s1xi2 14xqy3v 15flc5q 15oy6l9 15t3e6v 163a2wz 16452w0 164on8k 166lga1 1672kp0
  16bxm3x 16fas84 16ge6z6 16i7ywi 16jdu98 16ojq8g 16zno6d 172gze9 17ditwg 17phwel 17vfiz1 18e38zh 18ptic3 18ql2b0
  1989c1h 19dpcd7 19g8meh 19ovtj4 19x9ppj 1a6330u 1aacqpz 1ab9hcr 1afg584 1amfs60 1awp3dc 1aye6d1 1bcg31q 1bcxebv
  1bjr624 1cfkggt 1cmxbgf 1cspje1 1cwk65a 1d24b8m 1dedaq1 1dm287u 1dub0c9 1e3evuv 1e422vn 1edipds 1ef8k7c 1eotm4r
  1f46jv9 1far8j1 1fim0br 1fugg7b 1g5csgm 1gbnohv 1gelhur 1ggc5qj 1gidhu4 1gq55uv 1grs90c 1grzkki 1gwobpk 1h1dw53
  1h2lqql 1h6toid 1hf75w0 1hfycpb 1hklncs 1i072ih 1i3ndzv 1i5yz74 1i6f3m6 1if7p4u 1ifyvv2 1ihnaq2 1iisk3b 1iofyjh
  1ipzrzc 1itnplq 1izdh29 1j4nrrg 1jmce6q 1k1lpq1 1k2vup3 1kb7ymj 1kdftaa 1kfppxk 1krzesc 1kwnmr 1l1twt5 1l2mgww 1l2oktx
  1l5n63p 1l70fi1 1lak9o2 1lj8885 1ln6riy 1lut248 1mdm8oo 1mo03wp 1mp2r82 1mwvrzf 1n4rcsb 1n6n9jm 1n8jdbm 1nj16qw
  1ntrf9h 1o57ek9 1obri07 1oe6adw 1on96px 1orkios 1p9ugr5 1pd1ke4 1phv08p 1pks0ew 1pl3w21 1pphcm6 1pru7k4 1ps4l8x
  1psbgou 1ptde8b 1q43q1d 1qi8lxi 1qoceur 1r2p0xz 1r8nhqb 1rajr3d 1re073q 1rmmcri 1rnal7a 1rtmkz9 1ryxbrc 1s624g7 1s770p
  1soy5uh 1sq3ots 1swryij 1swtwgm 1sx0tzb 1t33mfa 1t5tyzy 1t6varf 1tcsd1b 1te1mip 1thmgji 1tjfrsr 1tl2rz6 1tqmyxr
  1tu4j7k 1tv5v8l 1tvh9hu 1u9i2in 1unjoyh 1utsn9i 1uukihe 1uvawp6 1uw9t7f 1uwsyou 1v6ke5b 1ve4rba 1vjp98i 1vozn82
  1vw63zs 1vwyi1p 1vxve25 1vyamge 1w2yl4f 1w2yzy7 1w6eror 1wbfniz 1wcmu23 1wee13y 1wgtjii 1wobcn3 1wqrz5m 1wwv7zj
  1x717v2 1xd3f1c 1ycbest 1ydhikd 1ypennq 1yqrvcq 202e6t 214ycr 255s0i 2jtwlf 2l23x0 2n078h 2wlulp 32k3ea 389mln 3cymku
  3fveke 3gh2cf 3hdbfg 3lupt7 3qtrtv 3zqq4c 4191oa 4208me 424y52 43kjhf 49lcve 4b9xsw 4en91h 4qthxp 4v3l4c 5506kz 56zyvf
  58gce4 5peqek 629taf 63x7xz 6auk9v 6cqnmy 6gk1sz 6gznbl 6hmsd 6m1uxj 6pgmy3 6ruir4 6tdv72 6vacm6 6y3wbz 71sycw 792d1d
  7bajec 7lxo7v 7pszeb 7r6f32 7ux5gx 7wdw2l 7x24a0 7y9m6k 81t0z2 84l2wn 8ef5bv 8fhvxt 8qrgll 8w0ocm 8xzyx 8y8ip8 922yhm
  9ie25e 9ndvzo a0p1eq a37yx5 a68a3m a6mzqh aaf9e0 afg5mv ahywvy ai6yye aim224 ali7hv apwj6f ayk49r b7dcjd bf57o7 bwv59a
  ccwpsb d26tl0 d6rfxb ddjvb2 dm7adf do0cqy dq7k7b dsjiho duwryi e4j1cz ei8w25 etcg7a ewv86a f28bqm f85zmg fqn2a5 fy04av
  fzsav5 g96p70 gflbtr ghiufq gk049f h02jzh h1rq9a h33od4 h5levr havm4h hhcjhb hmg1j7 hneq5s hr0kmj hxc8km i5qxey igkfoj
  ih3wmm iof936 iosgjt iyyixa j4ddfn jbpf3o jkzkab jq8a6s jx4a23 k120k9 k8v01i k9oxds kbpoqs kewqsv ki1srv kkaxqp kwtbsc
  l3yhz8 lb583g lg6zju lky37n lrdipv lxk93f m05m7t m7gcej mcrkjp mrugh6 muzqrj mxucsj n52e4e n9ezrc nximre o5eop3 o9t6v5
  obyey3 okq9x9 os2xjr p1x21a pswavb pswqqz pus1vs px5m0i py2i3u q2v4kq q5cqom q8pij9 qd0y3q qd7mc qfiz5g qgcjne qof9sw
  qrri8l qtah3y qty5ni r4j8b0 r6ncfj rhoflz rj6lyb rovhg7 rqwrlg ryqt36 rz3b3 sbr1hd sdt4r5 sfxt3 skpls8 ssziki suo9b8
  syddmg t49pr t6afcm t7khud t8lf1f tec2i6 tnjxcw tumv93 tyceyp tyvq4t u06bqp u17k48 u1xlqv ud03do ueodgc unvob5 usnm6d
  uszjo6 uuh1t9 uuhfou uvls4o vkmm3r vmfz68 vnbwp7 vpp5ae vzmnk0 w2vl8d w6n0x1 wdrulz wefe1a wf0z8c wf65sy wj3ebs wp9jg9
  wr0id7 wtxjgj wuevyb wwjmt3 x1epdx x2megy x60pjm xbpb48 xdex9c xdwmd9 xfojbl xibu31 y81wak ybgn89 yh37ul yi3htz ylmyto
  yogh1o yqvu9y yr8vy6 yx8fco z00yfi zcwiy zd3lqj zdmrla zifzwt zkycgp
`.trim().split(/\s+/));

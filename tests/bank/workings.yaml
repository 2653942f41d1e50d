# For each derivation of the bank, a right working, worded otherwise than the worked solution.
# Its `slip` replaces one piece of one line, which must then be the first false line.
# Workings and labels are model-written.

asteroid-flyby:
  "5":
    right: |
      L = m b v0 = m r_min v_P
      E_eff(r_min) = 1/2 m v0²
      1/2 m v0² = L²/(2 m r_min²) - G M m/r_min
      v0² r_min² + 2 G M r_min - b² v0² = 0
      r_min = (-G M + sqrt(G² M² + b² v0^4))/v0²
    slip: ["- G M m/r_min", "+ G M m/r_min"]

asteroid-radiogenic:
  "4":
    right: |
      bilan : 0 = P_rad - φ
      4π r² j = 4/3 π r³ P
      j = P r/3 = -λ dT/dr
    slip: ["4/3 π r³", "4 π r³"]
  "6a":
    right: |
      pendant dt : 4/3 π R³ P dt = 4π R² σ Ts^4 dt
      Ts = (P R/(3σ))^(1/4)
    slip: ["4π R² σ", "π R² σ"]

astronomical-telescope:
  "3":
    right: |
      tan α = h/f1
      tan β = -h/f2
      G = β/α = tan β/tan α
      G = -f1/f2
    slip: ["-h/f2", "h/f2"]
  "4":
    right: |
      1/p - 1/(-f1 - f2) = 1/f2
      1/p = f1/(f2 (f1 + f2))
      p = f2 (f1 + f2)/f1
    slip: ["(-f1 - f2)", "(f1 + f2)"]

band-pass-filter:
  "2":
    right: |
      I = u_e/(R + jLω - j/(Cω))
      u_s = R I
      H = u_s/u_e = jRCω/(1 + jRCω - LCω²)
    slip: ["- j/(Cω)", "+ j/(Cω)"]

bar-entropy-td:
  "2c":
    right: |
      S_e + S_c = 0
      S_c = -S_e = φ dt (T1 - T2)/(T1 T2)
      S_c = λ S (T1 - T2)² dt/(L T1 T2)
    slip: ["S_e + S_c", "S_e - S_c"]
  "6":
    right: |
      σ S dx = φ (1/T(x+dx) - 1/T(x))
      φ = -λ S T'
      σ = λ T'²/T²
    slip: ["φ = -λ", "φ = λ"]

bar-two-thermostats:
  "1a":
    right: |
      Premier principe sur la tranche : dU = δQ
      dU = ρ c S dx dT
      δQ = j(x,t) S dt - j(x+dx,t) S dt
      ρ c ∂T/∂t = -∂j/∂x
      or j = -κ ∂T/∂x
      donc ∂T/∂t = κ/(ρ c) ∂²T/∂x²
    slip: ["j = -κ", "j = κ"]
  "4b":
    right: |
      T = T1 + (T2 - T1) x/L
      j = -κ dT/dx = κ (T1 - T2)/L
      R_th = (T1 - T2)/(j S) = L/(κ S)
    slip: ["κ (T1 - T2)/L", "κ (T2 - T1)/L"]

braking-rails:
  "3":
    right: |
      e = -B a v = R i
      m dv/dt = i a B
      dv/dt + B² a² v/(m R) = 0
    slip: ["= i a B", "= -i a B"]

cable-sheath-td:
  "2a":
    right: |
      S = 2π r L
      Φ = j S = -λ S dT/dr
      dT/dr = -Φ/(2π L λ r)
    slip: ["-λ S dT/dr", "λ S dT/dr"]
  "2b":
    right: |
      T = -Φ/(2π λ L) ln(r) + C
      C = T_i + Φ/(2π λ L) ln(r_i)
      T = T_i - Φ/(2π λ L) ln(r/r_i)
    slip: ["T = -Φ", "T = Φ"]
  "5":
    right: |
      μ c 2π r L dr dT = 2π L (r j(r,t) - (r+dr) j(r+dr,t)) dt
      j = -λ ∂T/∂r
      μ c ∂T/∂t = λ/r ∂/∂r(r ∂T/∂r)
    slip: ["(r+dr) j", "r j"]
  "2a-bis":
    right: |
      Φ(r + dr) = Φ(r)
      dΦ/dr = 0
      Φ = -2π r L λ T'
      T'' + T'/r = 0
    slip: ["Φ = -2π", "Φ = 2π"]
  "3a":
    right: |
      T(r_e) = T_i - Φ/(2π λ L) ln(r_e/r_i)
      R_th = (T(r_i) - T(r_e))/Φ
      R_th = ln(r_e/r_i)/(2π λ L)
    slip: ["T_i - Φ", "T_i + Φ"]

cellar-depth:
  "1a":
    right: |
      conservation de l'énergie : ρ c ∂T/∂t + ∂j/∂x = 0
      Fourier : j = -λ ∂T/∂x
      on pose D = λ/(ρ c)
      ∂T/∂t = D ∂²T/∂x²
    slip: ["+ ∂j/∂x", "- ∂j/∂x"]
  "3a":
    right: |
      ∂θ/∂t = i ω f exp(i ω t)
      ∂²θ/∂x² = f'' exp(i ω t)
      i ω f = D f''
    slip: ["= i ω f exp", "= -i ω f exp"]

charged-nucleus:
  "2":
    right: |
      on pose ρ = 3Q/(4πR³)
      Gauss : 4π r² E_i = 4π r³ ρ/(3 ε0)
      E_i = ρ r/(3 ε0) = Q r/(4π ε0 R³)
    slip: ["4π r² E_i", "2π r² E_i"]
  "6":
    right: |
      dV/dr = -E_i
      V = -Q r²/(8π ε0 R³) + cste
      V(R) = Q/(4π ε0 R)
      V = Q/(8π ε0 R) (3 - r²/R²)
    slip: ["= -E_i", "= E_i"]

coaxial-cable:
  "2":
    right: |
      on pose j = I/(π a²)
      Ampère : 2π r B1 = μ0 j π r²
      B1 = μ0 I r/(2π a²)
    slip: ["2π r B1", "π r B1"]

concentric-spheres-td:
  "1":
    right: |
      dV = 4π r² dr
      μ c dV ∂T/∂t = 4π r² j(r,t) - 4π (r+dr)² j(r+dr,t)
      j = -λ ∂T/∂r
      μ c ∂T/∂t = λ (∂²T/∂r² + 2/r ∂T/∂r)
    slip: ["(r+dr)²", "r²"]
  "2a":
    right: |
      r² dT/dr = K
      T = -K/r + C
      T(a) = T1 et T(b) = T2
      K = (T2 - T1)/(1/a - 1/b)
      T = T1 + (T2 - T1) (1/a - 1/r)/(1/a - 1/b)
    slip: ["T = -K/r", "T = K/r"]
  "2b":
    right: |
      P_t = -4π r² λ dT/dr
      T2 - T1 = P_t/(4π λ) (1/b - 1/a)
      P_t = 4π λ a b (T1 - T2)/(b - a)
    slip: ["P_t = -4π", "P_t = 4π"]

conveyor-furnace:
  "1a":
    right: |
      m = ρ a³
      dH = m c_p dT
      dH = 6 a² h (Ta - T) dt
      dT/dt + 6h/(ρ c_p a) T = 6h/(ρ c_p a) Ta
    slip: ["6 a² h", "a² h"]
  "1c":
    right: |
      dT/(T - Ta) = -dt/τ
      ln((T - Ta)/(T0 - Ta)) = -t/τ
      T = Ta + (T0 - Ta) exp(-t/τ)
    slip: ["= -dt/τ", "= dt/τ"]
  "6":
    right: |
      V = 4/3 π b³ et S = 4π b²
      dU = ρ V c_p dT
      dU = h S (Ta - T) dt
      dT/dt = 3h/(ρ c_p b) (Ta - T)
    slip: ["h S (Ta - T)", "h S (T - Ta)"]
  "2a":
    right: |
      T(τ_c) = Tc
      -τ_c/τ = ln((Tc - Ta)/(T0 - Ta))
      τ_c = τ ln((Ta - T0)/(Ta - Tc))
    slip: ["-τ_c/τ", "τ_c/τ"]

cooling-fin:
  "1a":
    right: |
      S = a b
      Φ(x) dt - Φ(x+dx) dt - h (T - T0) 2(a+b) dx dt = 0
      Φ = -λ S dT/dx
      d²T/dx² - 2h(a+b)/(λ a b) (T - T0) = 0
    slip: ["2(a+b) dx", "(a+b) dx"]
  "2":
    right: |
      on pose θ = T - T0
      θ'' = θ/δ²
      θ = A exp(-x/δ) + B exp(x/δ)
      T reste finie donc B = 0
      θ(0) = A = Tc - T0
      T = T0 + (Tc - T0) exp(-x/δ)
    slip: ["A = Tc - T0", "A = Tc"]
  "3":
    right: |
      P = -λ a b T'(0)
      T'(0) = -(Tc - T0)/δ
      P = λ a b (Tc - T0)/δ
    slip: ["P = -λ", "P = λ"]

crate-ramp:
  "2":
    right: |
      m vec a = vec P + vec N + vec T
      selon y : N - m g cos α = 0
      T = f N = f m g cos α
      selon x : m a1 = -T - m g sin α
      a1 = -g sin α - f g cos α
    slip: ["N - m g cos α", "N - m g sin α"]

damped-cart:
  "1":
    right: |
      PFD : m ẍ = -k x - h ẋ
      ẍ + h/m ẋ + k/m x = 0
    slip: ["- h ẋ", "+ h ẋ"]

diver-wetsuit:
  "1b":
    right: |
      δQ = -(T - T_mer)/R_tot dt
      dU = δQ + P dt
      dU = m c dT
      m c dT/dt + (T - T_mer)/R_tot = P
    slip: ["δQ + P", "δQ - P"]

dome-slide:
  "3":
    right: |
      1/2 m v0² + m g R = 1/2 m v² + m g R cos θ
      v² = v0² + 2 g R (1 - cos θ)
      v = sqrt(v0² + 2 g R (1 - cos θ))
    slip: ["+ m g R cos θ", "- m g R cos θ"]
  "4":
    right: |
      -m v²/R = N - m g cos θ
      N = m g cos θ - m v0²/R - 2 m g (1 - cos θ)
      N = 3 m g cos θ - 2 m g - m v0²/R
    slip: ["-m v²/R", "m v²/R"]

double-glazing-oral:
  "1c":
    right: |
      Φ = j S = -λ_v S dT/dx
      Φ = λ_v S (T1 - T2)/e_v
    slip: ["-λ_v S dT/dx", "λ_v S dT/dx"]

ester-saponification:
  "2":
    right: |
      -dc/dt = k c²
      -dc/c² = k dt
      1/c = k t + 1/c0
      c = 1/(k t + 1/c0)
    slip: ["1/c = k t", "1/c = -k t"]

falling-ball-viscosity:
  "1":
    right: |
      V = 4/3 π r³
      0 = ρ V g - ρ_f V g - 6 π η r v
      η = 2 (ρ - ρ_f) g r²/(9 v)
    slip: ["- ρ_f V g", "+ ρ_f V g"]

filament-lamp-oral:
  "7b":
    right: |
      P_J = U²/(a + b T)
      m c dT = P_J dt - σ A T^4 dt
      m c dT/dt = U²/(a + b T) - σ π D l T^4
    slip: ["- σ A", "+ σ A"]
  "8":
    right: |
      m c dT_e = -σ A T_e^4 dt
      dT_e/T_e^4 = -σ A dt/(m c)
      1/T_e³ - 1/T³ = 3 σ A t/(m c)
      T_e = T (1 + 3 σ A T³ t/(m c))^(-1/3)
    slip: ["= 3 σ A t/(m c)", "= σ A t/(m c)"]

finite-sources-engine-oral:
  "2b":
    right: |
      δQ_c = -C dTc
      δQ_f = -C dTf
      δQ_c/Tc + δQ_f/Tf = 0
      dTc/Tc + dTf/Tf = 0
    slip: ["δQ_c/Tc +", "δQ_c/Tc -"]
  "5":
    right: |
      ΔS_c = 2C ln(T_b/T1) and ΔS_f = C ln(T_b/T2)
      reversible, so ΔS_c = -ΔS_f
      (T_b/T1)² T_b/T2 = 1
      T_b = T1^(2/3) T2^(1/3)
    slip: ["ΔS_c = 2C", "ΔS_c = C"]

flash-capacitor:
  "1":
    right: |
      loi des mailles : E - R i - u = 0
      q = C u et i = dq/dt
      du/dt + u/(RC) = E/(RC)
    slip: ["E - R i", "E + R i"]
  "3":
    right: |
      u = K exp(-t/τ) + E
      u(0) = K + E = U0
      u = E - (E - U0) exp(-t/τ)
    slip: ["exp(-t/τ) + E", "exp(t/τ) + E"]

fourier-bar:
  "4":
    right: |
      dH = ρ S dx c (T(x,t+dt) - T(x,t))
      dH = Φ(x,t) dt - Φ(x+dx,t) dt = -∂Φ/∂x dx dt
      Φ = j S = -λ S ∂T/∂x
      ρ c ∂T/∂t = λ ∂²T/∂x²
    slip: ["= -∂Φ/∂x", "= ∂Φ/∂x"]
  "6":
    right: |
      δQ = (Φ(x) - Φ(x+dx)) dt + p S dx dt
      dU = ρ c S dx dT
      First law: dU = δQ
      Fourier: Φ = -λ S ∂T/∂x
      so ρ c ∂T/∂t - λ ∂²T/∂x² = p
    slip: ["Φ = -λ S", "Φ = -λ"]

fourier-ring:
  "6":
    right: |
      dH = ρ c l² R dθ dT
      dH = (Φ(θ) - Φ(θ+dθ)) dt - h (T - Te) 4 l R dθ dt
      Φ = -λ l²/R ∂T/∂θ
      ρ c ∂T/∂t = λ/R² ∂²T/∂θ² - 4h/l (T - Te)
    slip: ["-λ l²/R", "-λ l²"]
  "7c":
    right: |
      T - Te = A ch(R (θ - π)/a)
      Tc - Te = A ch(π R/a)
      T = Te + (Tc - Te) ch(R (θ - π)/a)/ch(π R/a)
    slip: ["Tc - Te = A", "Tc = A"]
  "8":
    right: |
      A = (Tc - Te)/ch(π R/a)
      ΔT_1 + ΔT_3 = A (ch(2 R Δθ/a) + 1)
      ΔT_2 = A ch(R Δθ/a)
      q = 2 ch(R Δθ/a)
    slip: ["/a) + 1)", "/a) - 1)"]

fourier-series:
  "11":
    right: |
      ρ c S R dθ ∂T/∂t = S j(θ,t) - S j(θ+dθ,t)
      j = -λ/R ∂T/∂θ
      ∂T/∂t = λ/(ρ c R²) ∂²T/∂θ²
    slip: ["j = -λ", "j = λ"]
  "13":
    right: |
      f = a cos(R θ/d_n) + b sin(R θ/d_n)
      f est paire donc b = 0
      g = k exp(-t/τ)
      T_n = A_n + f g
      T_n = A_n + B_n cos(R θ/d_n) exp(-t/τ)
    slip: ["A_n + f g", "A_n - f g"]

frozen-lake-oral:
  "1a":
    right: |
      dm = ρ S dx
      dm c dT = (j(x) - j(x+dx)) S dt
      j = -λ ∂T/∂x
      ∂T/∂t = D ∂²T/∂x²
    slip: ["(j(x) - j(x+dx))", "(j(x+dx) - j(x))"]
  "2a":
    right: |
      masse qui gèle : dm = ρ S dl
      dH = -L dm
      dH = Φ dt
      ρ L dl/dt = λ (Te - Ts)/l
    slip: ["dH = Φ dt", "dH = -Φ dt"]
  "2b":
    right: |
      α S (Ts - Ta) = λ S (Te - Ts)/l
      Ts (l + l0) = l0 Te + l Ta
      Ts = (l0 Te + l Ta)/(l + l0)
    slip: ["α S (Ts - Ta)", "α S (Ta - Ts)"]

fuel-pellet-td:
  "3":
    right: |
      Φ(x+dx) = Φ(x) + P π R² dx
      Φ = -λ π R² T'
      λ T'' + P = 0
    slip: ["Φ = -λ", "Φ = λ"]
  "7":
    right: |
      λ/r d/dr(r dT/dr) + P = 0
      r dT/dr = -P r²/(2λ) + A
      T is finite on the axis, so A = 0
      T = -P r²/(4λ) + B
      B = T_b + P R²/(4λ)
      T = T_b + P (R² - r²)/(4λ)
    slip: ["-P r²/(2λ) + A", "-P r²/λ + A"]

fuse-oral:
  "c":
    right: |
      j_th = -λ dT/dr
      dT/dr = -j² r/(2 σ λ)
      1/r d/dr(r dT/dr) = -j²/(σ λ)
    slip: ["j_th = -λ", "j_th = λ"]
  "d":
    right: |
      r T' = -j² r²/(2σλ) + A
      T = -j² r²/(4σλ) + A ln(r/R) + B
      A = 0 car T est finie sur l'axe
      B = T0 + j² R²/(4σλ)
      T = T0 + j² (R² - r²)/(4σλ)
    slip: ["B = T0 +", "B = T0 -"]

geiger-tube:
  "1":
    right: |
      Q_int = Q
      2π r L E = Q_int/ε0
      E = Q/(2π ε0 r L)
    slip: ["2π r L E", "π r² E"]

geothermal-crust:
  "1":
    right: |
      0 = (Φ(z) - Φ(z+dz)) dt + p S dz dt
      dΦ/dz = p S
      Φ = -λ S dT/dz
      T'' = -p/λ
    slip: ["+ p S dz", "- p S dz"]
  "3a":
    right: |
      T'' = -p/λ
      T = -p z²/(2λ) + A z + B
      B = T0 et A = γ
      T = T0 + γ z - p z²/(2λ)
    slip: ["z²/(2λ) + A", "z²/λ + A"]

half-shell-oral:
  "2":
    right: |
      Φ = 2π r² j
      ρ c 2π r² dr dT = (Φ(r) - Φ(r+dr)) dt
      ρ c ∂T/∂t = -1/r² ∂(r² j)/∂r
      ∂T/∂t = D/r² ∂(r² ∂T/∂r)/∂r
    slip: ["Φ = 2π", "Φ = 4π"]
  "4a":
    right: |
      j = λ (T1 - T2) R1 R2/((R2 - R1) r²)
      Φ = 2π R1² j(R1)
      Φ = 2π λ R1 R2 (T1 - T2)/(R2 - R1)
    slip: ["Φ = 2π R1²", "Φ = 4π R1²"]

hanging-spring:
  "3":
    right: |
      m z'' = m g - k (z - l0)
      z'' + k/m z = g + k l0/m
    slip: ["m g - k", "m g + k"]
  "5":
    right: |
      z = z_eq + A cos(ω0 t) + B sin(ω0 t)
      z(0) = z_eq + A = z_eq + b
      z'(0) = B ω0 = v0
      z = z_eq + b cos(ω0 t) + v0/ω0 sin(ω0 t)
    slip: ["B ω0 = v0", "B ω0 = -v0"]

heat-exchanger-oral:
  "6":
    right: |
      air : D_a c_p dT = -G (T - θ) dx
      eau : -D_w c dθ = G (T - θ) dx
      d(T - θ)/dx = G (T - θ) (1/(D_w c) - 1/(D_a c_p))
    slip: ["-D_w c dθ", "D_w c dθ"]
  "3":
    right: |
      P_w = -P_a
      θ_s - θ_e = -P_a/(D_w c)
      θ_s = θ_e + D_a c_p (T1 - T0)/(D_w c)
    slip: ["P_w = -P_a", "P_w = P_a"]

heat-pump-oral:
  "5":
    right: |
      ΔU = W + Qc + Qf = 0
      ΔS = Qc/T_A + Qf/T_B = 0
      e_C = -Qc/W = Qc/(Qc + Qf)
      e_C = 1/(1 - T_B/T_A)
    slip: ["e_C = -Qc/W", "e_C = Qc/W"]

heating-resistor-oral:
  "a":
    right: |
      δW = P dt
      δQ = -a C (T - T0) dt
      dU = δW + δQ = C dT
      dT/dt + a T = a T0 + P/C
    slip: ["δW + δQ", "δW - δQ"]
  "c":
    right: |
      T_p = T0 + P/(a C)
      T(t) = T_p + K exp(-a t)
      T(0) = T0 donc K = -P/(a C)
      T = T0 + P/(a C) (1 - exp(-a t))
    slip: ["K = -P", "K = P"]

house-losses-td:
  "3":
    right: |
      j = λ (T1 - T2)/e
      Φ = j S
      R_th = (T1 - T2)/Φ = e/(λ S)
    slip: ["j = λ (T1 - T2)", "j = λ (T2 - T1)"]
  "7a":
    right: |
      dΦ/dz = -2 (a + b) h (T - Ta)
      Φ = -λ a b dT/dz
      on pose δ² = λ a b/(2h (a + b))
      T'' - (T - Ta)/δ² = 0
    slip: ["dΦ/dz = -2", "dΦ/dz = 2"]

ice-fusion-oral:
  "b":
    right: |
      ΔH = m1 c_l (Tf - T1) + m c_g (T0 - T2) + m L + m c_l (Tf - T0)
      ΔH = 0
      m L = m1 c_l (T1 - Tf) - m c_g (T0 - T2) - m c_l (Tf - T0)
      L = m1/m c_l (T1 - Tf) - c_g (T0 - T2) - c_l (Tf - T0)
    slip: ["m L = m1 c_l (T1 - Tf)", "m L = m1 c_l (Tf - T1)"]

igloo-explorers:
  "2b":
    right: |
      dT = -Φ dr/(2π λ r²)
      T_ext - T_int = Φ/(2π λ) (1/(R+e) - 1/R)
      R_th = (T_int - T_ext)/Φ = e/(2π λ R (R+e))
    slip: ["dr/(2π", "dr/(4π"]
  "5":
    right: |
      dU = C dθ
      dU = N P dt - Φ dt
      θ - T_ext = R_th Φ
      R_th C dθ/dt + θ = T_ext + N P R_th
    slip: ["- Φ dt", "+ Φ dt"]

igloo-td:
  "1":
    right: |
      dU = ρ c 4π r² dr dT
      dU = -∂Φ/∂r dr dt
      Φ = -4π r² λ ∂T/∂r
      ∂T/∂t = λ/(ρ c r²) ∂/∂r(r² ∂T/∂r)
    slip: ["-4π r² λ", "-2π r² λ"]

joule-heated-plate:
  "3":
    right: |
      j(x) S - j(x+dx) S + J0²/σ S dx = 0
      dj/dx = J0²/σ
      j = -λ dT/dx
      d²T/dx² = -J0²/(σ λ)
    slip: ["dj/dx = J0²/σ", "dj/dx = J0² σ"]
  "4a":
    right: |
      par symétrie T'(e/2) = 0
      T' = -P_J (x - e/2)/λ
      T = T0 + P_J x (e - x)/(2λ)
    slip: ["(x - e/2)", "(x - e)"]
  "2":
    right: |
      R = L/(σ l e)
      R I² = 2 h L l (T0 - T_air)
      T0 = T_air + J0² e/(2 σ h)
    slip: ["2 h L l", "h L l"]

lake-ice-growth:
  "2":
    right: |
      dm = μ S de
      l dm = j_Q S dt
      e de/dt = λ (Tf - Ts)/(μ l)
    slip: ["l dm = j_Q", "l dm = -j_Q"]
  "3a":
    right: |
      μ l de/dt = j_Q, avec e(0) = 0
      e de = λ (Tf - Ts)/(μ l) dt
      ∫_0^e e de = λ (Tf - Ts)/(μ l) ∫_0^t dt
      e²/2 = λ (Tf - Ts) t/(μ l)
      e = √(2 λ (Tf - Ts) t/(μ l))
    slip: ["e²/2 =", "e² ="]
  "5":
    right: |
      dH = -μ l S de
      dH = (j_w - j_Q) S dt
      j_Q = λ (Tf - Ts)/e
      μ l de/dt + j_w = λ (Tf - Ts)/e
    slip: ["(j_w - j_Q)", "(-j_w - j_Q)"]

lapse-rate-atmosphere-oral:
  "d":
    right: |
      T = T0 - k z
      dP/dz = -M g P/(R T)
      ln P = M g/(R k) ln(T0 - k z) + cste
      P = P0 (1 - k z/T0)^(M g/(R k))
    slip: ["dP/dz = -M", "dP/dz = M"]

lead-iodide:
  "2":
    right: |
      [I-] = 2 [Pb2+] = 2 s
      Ks = s (2 s)²/c°³
      s = c° (Ks/4)^(1/3)
    slip: ["s (2 s)²", "2 s³"]

loaded-divider:
  "1":
    right: |
      I0 = E/(R1 + R2)
      U1 = R1 I0
      U0 = E - U1 = R2 E/(R1 + R2)
    slip: ["E/(R1 + R2)", "E/R2"]

marine-mammal-td:
  "2":
    right: |
      Q = ρ c 4π r² dr ∂T/∂t dt
      ρ c 4π r² dr ∂T/∂t = Φ(r) - Φ(r+dr) + α 4π r² dr
      j = -λ_b ∂T/∂r
      ρ c ∂T/∂t = α + λ_b/r² ∂(r² ∂T/∂r)/∂r
    slip: ["j = -λ_b", "j = -λ"]
  "7":
    right: |
      Φ(r) = 4/3 π r³ α
      Φ = -4π r² λ_b dT/dr
      dT = -α r dr/(3 λ_b)
      T(r) - T(R) = -α (r² - R²)/(6 λ_b)
      T = Tc + α (R² - r²)/(6 λ_b)
    slip: ["4/3 π r³", "4 π r³"]
  "3":
    right: |
      dT_e/dr = -P/(4π λ r²)
      T_e = P/(4π λ r) + cste
      T_e = T_inf + P/(4π λ r)
    slip: ["dT_e/dr = -P", "dT_e/dr = P"]

pentoxide-decomposition:
  "3":
    right: |
      dc/c = -2 k1 dt
      ln(c/c0) = -2 k1 t
      c = c0 exp(-2 k1 t)
    slip: ["-2 k1 dt", "-k1 dt"]
  "7":
    right: |
      k2/k1 = exp(-Ea/(R T2) + Ea/(R T1))
      Ea = R ln(k2/k1)/(1/T1 - 1/T2)
    slip: ["k2/k1 = exp", "k1/k2 = exp"]

plug-flow-reactor:
  "1":
    right: |
      dP = p π a² dx - h (T - T0) 2π a dx
      premier principe industriel : D_m c dT = dP
      dT/dx + 2π a h/(D_m c) (T - T0) = π a² p/(D_m c)
    slip: ["D_m c dT = dP", "D_m c dT = -dP"]
  "4":
    right: |
      δ dT/dx + T = T_inf
      T = K exp(-x/δ) + T_inf
      en x = 0, T = Te
      K = Te - T_inf
      T = T_inf + (Te - T_inf) exp(-x/δ)
    slip: ["K = Te - T_inf", "K = Te"]
  "7":
    right: |
      D_m c (T(x+dx) - T(x)) = Φ(x) - Φ(x+dx) + π a² p dx - 2π a h (T - T0) dx
      Φ = -λ π a² T'
      λ π a² T'' - D_m c T' - 2π a h (T - T0) + π a² p = 0
    slip: ["- 2π a h (T - T0) dx", "+ 2π a h (T - T0) dx"]

ringing-circuit:
  "1":
    right: |
      L di/dt + R i + u = 0
      i = C du/dt
      u'' + R/L u' + u/(LC) = 0
    slip: ["i = C", "i = -C"]
  "5":
    right: |
      u = (a cos(Ωt) + b sin(Ωt)) exp(-t/τ)
      u(0) = a = U0
      u'(0) = Ω b - a/τ = 0
      u = U0 exp(-t/τ) (cos(Ωt) + sin(Ωt)/(Ωτ))
    slip: ["Ω b - a/τ", "Ω b + a/τ"]

sedimentation-oral:
  "1":
    right: |
      V = m/ρ_p
      m dv/dt = m g - ρ V g - α v
      dv/dt + α v/m = g (1 - ρ/ρ_p)
    slip: ["- ρ V g", "+ ρ V g"]
  "5":
    right: |
      j_D = -D dC/dz
      j_D + j_s = 0
      dC/dz + v_lim C/D = 0
    slip: ["j_D + j_s", "j_D - j_s"]
  "7":
    right: |
      ∂C/∂t + ∂j/∂z = 0
      j = -v_lim C - D ∂C/∂z
      ∂C/∂t = v_lim ∂C/∂z + D ∂²C/∂z²
    slip: ["j = -v_lim", "j = v_lim"]

shot-put:
  "1":
    right: |
      d vec v/dt = vec g
      vec v = vec g t + vec C
      vec C = v0 cos α u_x + v0 sin α u_z
      vec v = v0 cos α u_x + (v0 sin α - g t) u_z
    slip: ["= vec g\n", "= -vec g\n"]
  "2":
    right: |
      au sommet : v0 sin α - g t = 0
      t = v0 sin α/g
      z_S = h + v0 t sin α - g t²/2
      z_S = h + v0² sin²α/(2g)
    slip: ["sin α - g t = 0", "cos α - g t = 0"]

skeleton-frame-cooling:
  "1a":
    right: |
      μ c s dx ∂T/∂t = Φ(x,t) - Φ(x+dx,t)
      Φ = -λ s ∂T/∂x
      μ c ∂T/∂t = λ ∂²T/∂x²
    slip: ["Φ = -λ", "Φ = λ"]
  "4a":
    right: |
      p = 2(L + l)
      μ s p c dTc = -h 2π a p (Tc - T0) dt
      dTc/dt + 2h/(μ c a) (Tc - T0) = 0
    slip: ["-h 2π a", "-h π a"]
  "5a3":
    right: |
      R = ln(b/a)/(2π λ_is) + 1/(2π b h)
      P = (Tc - T0)/R
      P = K/(1/x + h a ln(x)/λ_is)
    slip: ["P = (Tc - T0)/R", "P = (T0 - Tc)/R"]
  "5c2":
    right: |
      μ c π a² dTc = -P dt
      P = k K
      dTc/dt + k (Tc - T0)/τ_r = 0
    slip: ["P = k K", "P = K/k"]

slide-projector:
  "1":
    right: |
      1/(D - x) - 1/(-x) = 1/f
      D f = x (D - x)
      x² - D x + D f = 0
    slip: ["1/(-x)", "1/x"]

sponge-oral:
  "1d":
    right: |
      N = 4/3 π R³ n
      dN/dt = -φ
      4π n R² dR/dt = -φ
    slip: ["dN/dt = -φ", "dN/dt = φ"]

stationary-orbit:
  "2":
    right: |
      -m v1²/(R + h) = -G M m/(R + h)²
      v1 = sqrt(G M/(R + h))
    slip: ["-G M m/(R + h)²", "-G M m/h²"]
  "3":
    right: |
      Ω = 2π/T
      m r2 Ω² = G M m/r2²
      r2 = (G M/Ω²)^(1/3)
    slip: ["m r2 Ω²", "2 m r2 Ω²"]

step-index-fibre:
  "5":
    right: |
      t2 = n1 L/(c sin(i_c))
      sin(i_c) = n2/n1
      τ = t2 - t1 = n1 L (n1 - n2)/(c n2)
    slip: ["= n2/n1", "= n1/n2"]

turning-coil:
  "2":
    right: |
      Φ = N S B cos(ωt)
      e = -dΦ/dt = N S B ω sin(ωt)
    slip: ["-dΦ/dt", "dΦ/dt"]

wall-simulation-td:
  "4":
    right: |
      j = -λ (Tc - T_l)/Δx
      ρ c Δx/2 (T_b - Tc) = j Δt
      T_b = (1 - 2r) Tc + 2r T_l
    slip: ["Δx/2 (T_b", "Δx (T_b"]
  "2c":
    right: |
      (T_new - Tc)/Δt = D (Tr + Tl - 2 Tc)/Δx²
      r = D Δt/Δx²
      T_new = r Tl + (1 - 2r) Tc + r Tr
    slip: ["- 2 Tc)/Δx²", "- Tc)/Δx²"]

weak-acid:
  "3":
    right: |
      Ka = [H3O+] [A-]/([AH] c°)
      Ka c° (c - h) = h²
      h = Ka c° (sqrt(1 + 4 c/(Ka c°)) - 1)/2
    slip: ["(c - h)", "(c + h)"]

wine-cellar-td:
  "a":
    right: |
      j = -λ ∂T/∂z
      ρ c ∂T/∂t = -∂j/∂z = λ ∂²T/∂z²
    slip: ["j = -λ", "j = λ"]

winter-lake:
  "8b":
    right: |
      μ q S dl/dt = h S (T0 - Ta)
      T0 - Ta = (Te - Ta) l0/(l + l0)
      dl/dt = v0 l0/(l + l0)
    slip: ["(T0 - Ta)", "(Te - Ta)"]

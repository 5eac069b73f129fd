SELECT format_number(count(DISTINCT instance_id), 0) AS instances,
       format_number(count(*), 0) AS rows,
       count_if(status NOT IN ('ok', 'not_applicable')) AS failed,
       count_if(makespan > guarantee * best_makespan * (1 + 1e-9)) AS `above the guarantee`,
       count_if(bound_refuted) AS `false bounds`
FROM versus_best
